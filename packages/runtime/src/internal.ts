// What the toolkit and the ready-made hooks build on. None of this is public.
export { allInward } from './forwarding/inward.ts';
export { isPlainPromise } from './forwarding/results.ts';
export type { Options } from './hooks/read.ts';
export { type Escort, type HookSet, hasHooks, runHooks, type Watch } from './hooks/run.ts';
export type {
  Behaviour,
  BehaviourWithLists,
  Call,
  Fn,
  Given,
  HookList,
  Hooks,
  MethodHooks,
  Settle,
  Waiting,
} from './hooks/types.ts';
export { isWrapper, unwrap } from './identity.ts';
export { addLayers } from './interception/layers.ts';
export { hooksByMethod, hooksFor, missingMethods, readInPlace } from './interception/options.ts';
export { copyMetadata, replacing } from './interception/replacement.ts';
export { isInternal, WATCH } from './objects/keys.ts';
export { chainOf, holdsMethod, isCallable, isMethod, memberOf, membersOf } from './objects/reflection.ts';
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
export type { Lead, Table, TableMember, TableType } from './operations/table.ts';
export { entering, iterationOf, type Observation } from './outcomes/observation.ts';
export { isThenable } from './outcomes/thenables.ts';
export { watchOutcome } from './outcomes/watch.ts';
export { BEHAVIOUR_NAMES, STAR, spellingsOf } from './rules.ts';
