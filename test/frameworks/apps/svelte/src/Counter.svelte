<script module>
const classes = new Set();
</script>

<script>
import { wrap } from 'wrapless';

/** @type {{ id: string }} */
const { id } = $props();
let count = $state(0);
const job = wrap({ run() {} }, { before: () => void count++ });
classes.add(Object.getPrototypeOf(job));

function fail() {
  throw new Error('Thrown on purpose');
}
</script>

<button {id} type="button" onclick={() => job.run()} oncontextmenu={fail}>{count} of {classes.size}</button>
