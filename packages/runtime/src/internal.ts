// What the toolkit builds on. None of this is public.
export { readOptions } from './hooks/options.ts';
export type { Options } from './hooks/read.ts';
export { hasHooks } from './hooks/run.ts';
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
export { BEHAVIOUR_NAMES } from './rules.ts';
