import type { Plugin } from 'wrapless/plugins';
import type { Notes } from '../notes.js';

interface Total {
  footer(count: number): string;
}

export default {
  name: 'total',
  members: () => ({ footer: (count) => `${count} in all` }),
  methods: {
    lines: {
      around({ target }, next) {
        const lines = next();
        return [...lines, (target as Notes & Total).footer(lines.length)];
      },
    },
  },
} satisfies Plugin<Notes, Total>;
