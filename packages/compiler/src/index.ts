// What the hosts use. None of this is public.

export { cacheKey, fingerprintOf, hashOf } from './cache-key.ts';
export type { Checker } from './checker/checker.ts';
export { classicChecker } from './checker/classic.ts';
export { closeNative, isBuiltInPath, loadNative, nativeChecker } from './checker/native.ts';
export type { NativeApi, NativeDiagnostic, NativeModule, NativeProject, Pending } from './checker/native-api.ts';
export { Compiler, compilerFor, type Examined, type Result } from './compiler.ts';
export {
  catalogue,
  checkerFailure,
  type Diagnostic,
  finding,
  locate,
  ProjectError,
  positionOf,
} from './diagnostics.ts';
export type { Import } from './emit/module.ts';
export { findCallSites } from './find/file.ts';
export { checkOptions, type Options } from './options.ts';
export { type Compiled, compileFile, type SiteReport } from './pipeline.ts';
export type { Edit } from './plan/plan.ts';
export { classicFiles } from './project/classic-files.ts';
export { brokenConfig, type ParsedConfig, readClassicConfig, readNativeConfig } from './project/configs.ts';
export { ImportGraph, isAmbient } from './project/dependencies.ts';
export { load, ownVersion, resolveOwn } from './project/load.cts';
export { filesAbove, isInstalled, isTypeScript, normalise } from './project/paths.ts';
export { Stamps, stampOf } from './project/stamps.ts';
export { readText } from './project/text-files.ts';
export { configPathOf, findTypeScript, typeScriptFor, Workspace } from './project/workspace.ts';
export { formatDiagnostic, messageOf, reportDiagnostics } from './report.ts';
export { splice } from './splice.ts';
