// What the hosts in this repository use. The public part is in `public.ts`.

export { hashOf, hashOfOwnCode } from './cache/hash.ts';
export { Store } from './cache/store.ts';
export { cacheKey, fingerprintOf } from './cache-key.ts';
export { Compiler, compilerFor } from './compiler.ts';
export { spliceSource } from './components/splice.ts';
export { COVERAGE_HINT } from './coverage-hint.ts';
export { filesAbove, isComponent, isSource, isTypeScript, isWithin, normalise, SOURCE_FILE } from './disk/paths.ts';
export { readText } from './disk/text-files.ts';
export { type Examined, resultOf } from './examined.ts';
export {
  type GeneratedLine,
  generatedLines,
  type Position,
  pathBeside,
  positionsAmong,
  positionsIn,
} from './generated-lines.ts';
export { isChecked } from './javascript.ts';
export { load, ownVersion, resolveOwn } from './load.cts';
export {
  checkOptions,
  expectedOf,
  OPTION_NAMES,
  type Options,
  optionFromText,
  optionsFrom,
  outputOptions,
} from './options.ts';
export { compileIn } from './project/compile.ts';
export { portableJson } from './project/config-file.ts';
export { ImportGraph } from './project/import-graph.ts';
export type { Project } from './project/project.ts';
export type { View } from './project/view.ts';
export { configPathOf, Workspace } from './project/workspace.ts';
export { formatDiagnostic, messageOf, reportDiagnostics } from './report.ts';
export type { Dependencies, Result, SourceMap } from './result.ts';
export { outlineOf } from './scan/outline.ts';
export { importText, splice } from './splice.ts';
export type { Spliced } from './spliced.ts';
export { serve } from './thread/serve.ts';
export { ThreadedCompiler } from './thread/threaded-compiler.ts';
export { BUILD_INFO_MARK, buildInfoOf } from './typescript/build-info.ts';
export { classicFiles, configFilesOf } from './typescript/classic-files.ts';
export { findTypeScript, typeScriptFor } from './typescript/installation.ts';
export type { Diagnostic as NativeFault, Emitted } from './typescript/native-api.ts';
export { brokenConfig, type Config, type Internals, type Transpiled } from './typescript/toolchain.ts';
export { withImports } from './with-imports.ts';
