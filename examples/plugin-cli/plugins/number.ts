import type { Plugin } from 'wrapless/plugins';
import type { Notes } from '../notes.js';

export default {
  name: 'number',
  methods: { format: { around: ({ args: [, index] }, next) => `${index + 1}. ${next()}` } },
} satisfies Plugin<Notes>;
