// A host that writes CommonJS spells these names otherwise, also where a hook was copied to.
import path, { sep } from 'node:path';
import { wrap } from 'wrapless';

export let calls = 0;
export let last: unknown;
export const step = 2;
export function double(value: number): number {
  return value * 2;
}
export class Note {}
export enum Kind {
  One = 1,
}
let hidden = 0;

export { hidden as renamed };

export const job = wrap<{ run(): void }>(
  { run() {} },
  {
    before() {
      calls += double(step);
      hidden++;
      [last] = [{ step, sep, same: path.sep === sep, isNote: new Note() instanceof Note, kind: Kind.One }];
    },
  },
);
