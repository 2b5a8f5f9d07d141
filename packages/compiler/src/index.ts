// What the hosts use. None of this is public.
export { classicChecker } from './checker/classic.ts';
export { Compiler, compilerFor, type Result } from './compiler.ts';
export { type Diagnostic, ProjectError } from './diagnostics.ts';
export type { Import } from './emit/module.ts';
export { findCallSites } from './find/file.ts';
export { checkOptions, type Options } from './options.ts';
export { type Compiled, compileFile, type SiteReport } from './pipeline.ts';
export type { Edit } from './plan/plan.ts';
export { isTypeScript } from './project/paths.ts';
export { typeScriptFor, Workspace } from './project/workspace.ts';
export { formatDiagnostic, messageOf, reportDiagnostics } from './report.ts';
export { splice } from './splice.ts';
