export type { Call, CallOf } from './types/call.ts';
export type { MethodHooks } from './types/methods.ts';
export type {
  Behaviour,
  BehaviourWithLists,
  Deep,
  DefinedHooks,
  HookList,
  Hooks,
  InstrumentOptions,
  Shallow,
  WrapOptions,
} from './types/options.ts';
export type { AnyDelegateOptions, AnyWrapOptions, Constrained, Given, Handed } from './types/overloads.ts';
export type { Shape } from './types/shape.ts';
export type { MethodKey, Settle, Waiting } from './types/signatures.ts';
export type { Wrapping } from './types/wrapping.ts';
