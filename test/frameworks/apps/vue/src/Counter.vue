<script lang="ts">
const classes = new Set<unknown>();
</script>

<script setup lang="ts">
import { ref } from 'vue';
import { wrap } from 'wrapless';

const props = defineProps<{ id: string }>();
const count = ref(0);
const job = wrap({ ...props, run() {} }, { before: () => void count.value++ });
classes.add(Object.getPrototypeOf(job));

function fail() {
  throw new Error('Thrown on purpose');
}
</script>

<template>
  <button :id="job.id" type="button" @click="job.run()" @contextmenu="fail">{{ count }} of {{ classes.size }}</button>
</template>
