// What compiled code calls. Libraries publish such code, so no name here goes away or changes meaning.
import type { Fn } from './objects/values.ts';

export { adapterClass, nameClass } from './adapters/adapter-base.ts';
export { bindData } from './adapters/data-methods.ts';
export { guard, guardArguments, unguard } from './adapters/guards.ts';
export { plain } from './adapters/plain.ts';
export { privacy, sealed } from './adapters/privacy.ts';
export { openDelegate, openWrapper } from './branches/opening.ts';
export { readBranch, swapInTree } from './branches/tree.ts';
export * from './earlier-releases/output-0.1.ts';
export * from './earlier-releases/output-0.2.ts';
export * from './earlier-releases/output-0.3.ts';
export { bindMethods, detach, release, unbound } from './forwarding/bound.ts';
export { checkThis, detached, refuseOptions } from './forwarding/errors.ts';
export { withLengths } from './forwarding/lengths.ts';
export { passFor } from './forwarding/lineage.ts';
export { isPlainPromise, sealIterator, swap, swapPromised, swapPromisedData } from './forwarding/results.ts';
export { unwrapArgument as inward, unwrapArguments as allInward } from './forwarding/unwrapping.ts';
export { wrapperClass } from './forwarding/wrapper-base.ts';
export { refuseMembers } from './hooks/errors.ts';
export { asItWas, hasJust } from './hooks/expected.ts';
export { callMethod, callOwnTarget, guardData } from './hooks/invoke.ts';
export { runAround } from './hooks/joined.ts';
export { readHooks as takeHooks, readSimple } from './hooks/read.ts';
export { isPending, settle } from './hooks/run.ts';
export { readHook } from './hooks/sets.ts';
export { hasLength, hasStamp, stampSet } from './hooks/stamps.ts';
export { isWrapper, qualifiedName, unwrap } from './identity.ts';
export {
  BOUND,
  BRANCHES,
  CAPTURED,
  HOOKS,
  nameOf,
  ON_FIRST_PATH,
  PATH,
  RESOLVE,
  SIGNATURE,
  STORED,
  slot,
  TARGET,
  VARYING,
} from './objects/keys.ts';
export { readRaw } from './objects/raw.ts';
export { checkFunction, checkObject, copyList, defineHidden, table } from './objects/values.ts';
export { operations } from './operations/feature.ts';
export { isThenable } from './outcomes/thenables.ts';
export { watchOutcome } from './outcomes/watch.ts';
export { INSTRUMENT_DEFAULTS } from './rules.ts';
export { defineHookedMethods } from './wrappers/compact.ts';
export { announcing, checkResolved } from './wrappers/live-target.ts';
export { openWrapperClass } from './wrappers/open-class.ts';
export { makeTransparent } from './wrappers/transparent.ts';
export { narrowed, narrowedDelegate } from './wrappers/unions.ts';

/** `Reflect.apply`, under a name that the user's file cannot hide. */
export const applyTo = (method: Fn, self: unknown, args: unknown[]): unknown => Reflect.apply(method, self, args);

/** For a file that hides a global, such as `Symbol`, with a declaration of its own. */
export const globals = (): typeof globalThis => globalThis;

/** The names of an object's properties, as they are once a minifier has renamed them. */
export const keysOf = (object: object): PropertyKey[] => Reflect.ownKeys(object);
