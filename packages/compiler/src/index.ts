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
export { findCallSites } from './find/file.ts';
export { mayDeclareHelper } from './find/shape-uses.ts';
export { API_NAMES, type Span } from './model.ts';
export { type Compiled, codeOf, type Import, type SiteReport, type Source } from './output.ts';
export { foldersAbove, isInstalled, isJavaScript, isScriptModule, placesAbove, scriptModuleName } from './paths.ts';
export { compileFile } from './pipeline.ts';
export type { Edit } from './plan/plan.ts';
export { quoted } from './print/print.ts';
