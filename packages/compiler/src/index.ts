// What the build service and the hosts use. None of this is public.

export { type Checker, descendants } from './checker/checker.ts';
export { classicChecker } from './checker/classic.ts';
export { nativeChecker } from './checker/native.ts';
export type {
  Batchable,
  NativeApi,
  NativeDiagnostic,
  NativeModule,
  NativeProject,
  NativeSymbol,
  Pending,
} from './checker/native-api.ts';
export { inBatches } from './checker/questions.ts';
export { required, syntaxOf } from './checker/required.ts';
export {
  catalogue,
  checkerFailure,
  type Diagnostic,
  type Finding,
  finding,
  locate,
  type Message,
  ProjectError,
  positionOf,
} from './diagnostics.ts';
export type { Import } from './emit/module.ts';
export { literal } from './emit/text.ts';
export { findCallSites } from './find/file.ts';
export { mayDeclareHelper } from './find/shape-uses.ts';
export { API_NAMES, type Span } from './model.ts';
export { foldersAbove, isInstalled, isJavaScript, isScriptModule, placesAbove, scriptModuleName } from './paths.ts';
export { type Compiled, codeOf, compileFile, type SiteReport } from './pipeline.ts';
export type { Edit } from './plan/plan.ts';
