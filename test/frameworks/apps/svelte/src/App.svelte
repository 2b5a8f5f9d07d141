<script lang="ts">
import { adapt } from 'wrapless';
import type { Account } from './account';
import Counter from './Counter.svelte';
import { record } from './record';

const shown = JSON.stringify(adapt<Account>(record));
</script>

<p id="account">{shown}</p>
<Counter id="first" />
<Counter id="second" />
