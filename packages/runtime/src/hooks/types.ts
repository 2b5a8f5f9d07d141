export type { Call, CallOf } from './types/call.ts';
export type { MethodHooks } from './types/methods.ts';
export type {
  Behaviour,
  DeepArgument,
  DeepDelegateArgument,
  DelegateArgument,
  HookList,
  Hooks,
  InstrumentArgument,
  InstrumentOptions,
  InterceptArgument,
  WrapArgument,
  WrapOptions,
} from './types/options.ts';
export type { PathsIn } from './types/paths.ts';
export type { Shape } from './types/shape.ts';
export type { Fn, MethodKey, Settle } from './types/signatures.ts';
