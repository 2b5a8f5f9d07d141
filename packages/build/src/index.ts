// What the hosts in this repository use. The public part is in `public.ts`.

export { cacheKey, fingerprintOf, hashOf } from './cache-key.ts';
export { Compiler, compilerFor, type Examined } from './compiler.ts';
export { load, ownVersion, resolveOwn } from './load.cts';
export { checkOptions, type Options } from './options.ts';
export { classicFiles } from './project/classic-files.ts';
export { brokenConfig, type ParsedConfig, readClassicConfig, readNativeConfig } from './project/configs.ts';
export { ImportGraph, isAmbient } from './project/dependencies.ts';
export { closeNative, loadNative } from './project/native-toolchain.ts';
export { filesAbove, isSource, isTypeScript, normalise, SOURCE_FILE } from './project/paths.ts';
export { Stamps, stampOf } from './project/stamps.ts';
export { readText } from './project/text-files.ts';
export { configPathOf, findTypeScript, typeScriptFor, Workspace } from './project/workspace.ts';
export { formatDiagnostic, messageOf, reportDiagnostics } from './report.ts';
export type { Dependencies, Result, SourceMap } from './result.ts';
export { splice } from './splice.ts';
export { withImports } from './with-imports.ts';
