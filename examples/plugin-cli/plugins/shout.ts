import type { Plugin } from 'wrapless/plugins';
import type { Notes } from '../notes.js';

export default {
  name: 'shout',
  methods: { format: { around: (_call, next) => next().toUpperCase() } },
  // `footer` exists only where the `total` plugin is loaded, before this one or after it.
  extensions: { total: { methods: { footer: { around: (_call, next) => next().toUpperCase() } } } },
} satisfies Plugin<Notes>;
