<template>
  <p id="account">{{ shown }}</p>
  <Counter id="first" />
  <Counter id="second" />
</template>

<script setup lang="ts">
import { adapt } from 'wrapless';
import type { Account } from './account';
import Counter from './Counter.vue';
import { record } from './record';

const shown = JSON.stringify(adapt<Account>(record));
</script>
