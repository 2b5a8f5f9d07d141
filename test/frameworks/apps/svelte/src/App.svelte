<script lang="ts">
import { adapt } from 'wrapless';
import type { Account } from './account';
import Counter from './Counter.svelte';
import { record } from './record';
import { visits } from './visits.svelte';

const shown = JSON.stringify(adapt<Account>(record));
</script>

<p id="account">{shown}</p>
<button id="visits" type="button" onclick={() => visits.add()}>{visits.count}</button>
<Counter id="first" />
<Counter id="second" />
