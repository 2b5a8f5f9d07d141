// What only the output of releases before 0.3.2 calls.
import { type Abilities, readHooks as read } from '../hooks/read.ts';
import type { Options } from '../model/levels.ts';
import { fail } from '../objects/values.ts';

/** Those classes hand out a function that T declares as data without asking, so a guard would fail open. */
export function readHooks(value: unknown, abilities?: Abilities): Options {
  const options = read(value, abilities);
  if (options.cover) fail('guarded() cannot cover a wrapper that an earlier release compiled. Build that code again');
  return options;
}
