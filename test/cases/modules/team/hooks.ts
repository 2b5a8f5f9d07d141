// Shared sets that use their module in each way that a copy has to keep.
import { defineHooks, type Hooks, isWrapper } from 'wrapless';
import * as journal from './journal.js';
import { record } from './journal.js';

declare const missingGlobal: unknown;
export interface Shelf {
  take(name: string): string;
  count(): number;
  fetch(name: string): Promise<string>;
}

// biome-ignore lint/suspicious/noConstEnum: tsc leaves no object of it for a copy to read
const enum Level {
  Debug = 7,
}
export let calls = 0;
const format = { prefix: '>', parts: ['a'] };
export const setPrefix = (text: string) => void (format.prefix = text);

function receiver(this: unknown) {
  return typeof this;
}

export const counting: Hooks = defineHooks({
  before({ path, target }) {
    calls++;
    const seen = { calls };
    record(`${format.prefix} ${path} ${seen.calls} ${Level.Debug} ${receiver()} ${isWrapper(target)}`);
    journal.record(`${typeof missingGlobal} ${typeof process.pid} ${new Date(0).getTime()} ${format.parts.join()}`);
  },
});

function noteError(_call: unknown, error: unknown) {
  record(`failed: ${(error as Error).message}`);
}

export default defineHooks({ error: noteError });

export function limited(most: number) {
  let used = 0;
  const set = defineHooks({
    around(_call, next) {
      if (++used > most) throw new Error(`${label} ${most}`);
      return next();
    },
  });
  const label = 'over';
  return set;
}

export const shouting = defineHooks({ aroundAsync: async (_call, next) => `${await next()}!`, only: ['fetch'] });

export const auditing = defineHooks<Shelf>({
  methods: { take: { after: ({ args: [name] }, result) => record(`took ${name}: ${result.length}`) } },
});

export class Team {
  constructor(readonly name: string) {}

  signing() {
    return defineHooks({ after: () => record(`signed by ${this.name}`) });
  }
}

export const groups = { marking: defineHooks({ before: (call) => record(`mark ${call.path}`) }) };

export const standard: Hooks[] = [groups.marking, limited(100)];
