// What compiled code calls. Libraries publish such code, so no name here goes away or changes meaning.
export { BEHAVIOUR_NAMES, readHook, readOptions } from './hooks/read.ts';
export { isPending, settle } from './hooks/run.ts';
export { adapterClass, nameClass } from './support/adapter-base.ts';
export { bindMethods, bound, release, unbound } from './support/bound.ts';
export { guard, guardArguments, unguard } from './support/guards.ts';
export { BOUND, HOOKS, slot, TARGET } from './support/keys.ts';
export { passFor } from './support/lineage.ts';
export { announcing, checkResolved } from './support/live-target.ts';
export { openWrapperClass } from './support/open-class.ts';
export { isPlainPromise, sealIterator, swap, swapPromised, swapPromisedData } from './support/results.ts';
export { makeTransparent } from './support/transparent.ts';
export { checkFunction, checkObject, copyList, defineHidden, table } from './support/values.ts';
export { wrapperClass } from './support/wrapper-base.ts';

/** For a file that declares its own `Reflect` or `Symbol`. */
export const globals = (): { Reflect: typeof Reflect; Symbol: typeof Symbol } => ({ Reflect, Symbol });
