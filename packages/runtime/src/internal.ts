// What the toolkit builds on. None of this is public.
export { BEHAVIOUR_NAMES, hasHooks, type Options, readOptions } from './hooks/read.ts';
export type { Behaviour, Fn, Hooks, MethodHooks } from './hooks/types.ts';
export { isWrapper } from './identity.ts';
export { addLayers, missingMethods } from './interception/layers.ts';
export { isInternal } from './objects/keys.ts';
export { chainOf, holdsMethod, isCallable, isMethod, membersOf } from './objects/reflection.ts';
export {
  cached,
  checkFlag,
  checkFunction,
  checkObject,
  copyList,
  defineHidden,
  isObject,
  type Members,
  refuse,
  standIn,
} from './objects/values.ts';
