// What the toolkit and the ready-made hooks build on. None of this is public.

export { isPlainPromise } from './forwarding/results.ts';
export { unwrapArguments } from './forwarding/unwrapping.ts';
export { newGuard } from './hooks/guards.ts';
export { hasHooks, runHooks } from './hooks/run.ts';
export type {
  Behaviour,
  BehaviourWithLists,
  Call,
  Given,
  HookList,
  Hooks,
  MethodHooks,
  Settle,
  Waiting,
} from './hooks/types.ts';
export { asyncKindOf, checkAsync } from './hooks/untyped-async.ts';
export { isWrapper, unwrap } from './identity.ts';
export { addLayers } from './interception/layers.ts';
export { hooksByMethod, hooksFor, missingMethods, readInPlace } from './interception/options.ts';
export { copyMetadata, replacing } from './interception/replacement.ts';
export type { Promising } from './model/declared.ts';
export type { Begin, HookSet, Observation, Watch } from './model/hook-sets.ts';
export type { Options } from './model/levels.ts';
export type { Lead, Table, TableMember, TableType } from './model/table.ts';
export { isInternal, WATCH } from './objects/keys.ts';
export { hasMethod, isBranded, peek } from './objects/probes.ts';
export { chainOf, holdsMethod, isCallable, isMethod, memberOf, membersOf } from './objects/reflection.ts';
export type { Fn } from './objects/values.ts';
export {
  cached,
  checkFlag,
  checkFunction,
  checkObject,
  copyList,
  defineHidden,
  isObject,
  type Members,
  namedAs,
  refuse,
} from './objects/values.ts';
export { entering } from './outcomes/observation.ts';
export { isThenable } from './outcomes/thenables.ts';
export { watchOutcome } from './outcomes/watch.ts';
export { BEHAVIOUR_NAMES, CALL, GUARD, STAR, SUBSCRIBING_NAMES, spellingsOf } from './rules.ts';
