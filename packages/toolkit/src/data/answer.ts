import type { Fn } from '@wrapless/runtime/internal';
import { namedAs } from '@wrapless/runtime/internal';
import { type Path, spellPath } from './errors.ts';
import type { Answer, Table } from './rows.ts';
import { showCall } from './show.ts';

/** A function that answers from a table. `produce` makes a fresh value for each call. */
export function answering(table: Table, owner: Path, key: PropertyKey, produce: (answer: Answer) => unknown): Fn {
  const { method } = {
    method(this: unknown, ...args: unknown[]): unknown {
      const answer = table.find(args) ?? table.otherwise;
      if (!answer) {
        const call = showCall(spellPath([...owner, key]), args);
        throw new Error(`wrapless: no row matches ${call}. Add a row with these args, or a default row without args`);
      }
      if (answer.outcome === 'returnsThis') return this;
      const value = produce(answer);
      if (answer.outcome === 'throws') throw value;
      if (answer.outcome === 'rejects') return Promise.reject(value);
      return answer.outcome === 'resolves' ? Promise.resolve(value) : value;
    },
  };
  return namedAs(method, key, 0);
}
