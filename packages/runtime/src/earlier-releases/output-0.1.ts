// What only the output of release 0.1 calls.

import { withoutTypes } from '../hooks/untyped-async.ts';
import type { Options } from '../model/levels.ts';
import { watchOutcome } from '../outcomes/watch.ts';
import { BEHAVIOUR_NAMES } from '../rules.ts';
import { readHooks } from './output-0.3.ts';

export { BEHAVIOUR_NAMES };

const FIRST_OPTION_NAMES = /* @__PURE__ */ BEHAVIOUR_NAMES.concat('bind', 'transparent');

/** The options of a class that release 0.1 compiled, which knows no types and wraps nothing but its target. */
export const readOptions = (value: unknown): Options =>
  readHooks(value, {
    known: FIRST_OPTION_NAMES,
    lacks: ['levels', 'deep', 'follow', 'shape'],
    watch: watchOutcome,
    withoutTypes,
  });
