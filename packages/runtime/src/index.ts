export { adapt, adapter, combine } from './adapt.ts';
export type { AdaptOptions } from './adapters/types.ts';
export { assertCompiled } from './assert-compiled.ts';
export { defineHooks } from './define-hooks.ts';
export { wrapAtRunTime as _wrapAtRunTime, wrapPlainly as _wrapPlainly } from './fallback/wrappers.ts';
export { forward } from './forward.ts';
export type {
  Behaviour,
  Call,
  CallOf,
  DefinedHooks,
  HookList,
  Hooks,
  InstrumentOptions,
  MethodHooks,
  Shape,
  WrapOptions,
  Wrapping,
} from './hooks/types.ts';
export { isWrapper, qualifiedName, unwrap } from './identity.ts';
export { instrument } from './instrument.ts';
export { intercept } from './intercept.ts';
export { withTable as _withTable } from './operations/sites.ts';
export { AdapterRegistry } from './registry.ts';
export { delegate, Wrapper, wrap } from './wrap.ts';
