<script setup lang="ts">
import { adapt } from 'wrapless';
import type { Account } from './account.js';
import { record } from './record.js';

const shown = JSON.stringify(adapt<Account>(record));
</script>

<template>
  <p v-html="shown" />
</template>
