// What only the output of releases before 0.4 calls.
import { withoutGuard } from '../hooks/errors.ts';
import { type Abilities, readHooks as read } from '../hooks/read.ts';
import type { Options } from '../model/levels.ts';

export const readHooks = (value: unknown, abilities?: Abilities): Options => withoutGuard(read(value, abilities));
