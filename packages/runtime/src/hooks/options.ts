import { watchOutcome } from '../outcomes/watch.ts';
import { BEHAVIOUR_NAMES, WRAPPER_FLAG_NAMES } from '../rules.ts';
import { type Options, readHooks } from './read.ts';

const FIRST_OPTION_NAMES = /* @__PURE__ */ BEHAVIOUR_NAMES.concat('bind', 'transparent');

/**
 * The options of code that knows no types and wraps nothing but its target: hooks that are put on in place,
 * and classes that release 0.1 compiled. `known` are the keys that a set may have.
 */
export const readOptions = (value: unknown, known: readonly string[] = FIRST_OPTION_NAMES): Options =>
  readHooks(value, {
    known,
    lacks: ['levels', ...WRAPPER_FLAG_NAMES.filter((name) => !known.includes(name))],
    watch: watchOutcome,
    isUntyped: true,
  });
