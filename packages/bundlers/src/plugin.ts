import { type Examined, reportDiagnostics, spliceSource } from '@wrapless/build';
import { isInstalled } from '@wrapless/compiler';
import type { TransformResult, UnpluginBuildContext, UnpluginContext, UnpluginOptions } from 'unplugin';
import type { Build } from './build.ts';
import { fileOf, INSTALLED_JAVASCRIPT, SOURCE_ID } from './ids.ts';

export type Context = UnpluginBuildContext & UnpluginContext;

/** A module with no call site has dependencies too: it may get one when a file that it imports changes. */
export interface ExaminedModule extends Examined {
  id: string;
  path: string;
  text: string;
}

/** What differs from one bundler to the next. */
export interface Bundler {
  /** Sees to it that the module is compiled again when its types change. */
  watch?(context: Context, module: ExaminedModule): void;
  /** Reports an error where a throw will not do. */
  fail?(context: Context, error: Error): void;
  /** How a source map names the file. */
  sourceName?(path: string): string;
}

/** The dependencies outside `node_modules`. The others run to hundreds, and change only with an install. */
export const editableFiles = ({ dependencies }: Examined): string[] =>
  dependencies.files.filter((path) => !isInstalled(path));

export const hasErrors = ({ compiled }: Examined): boolean =>
  !!compiled?.diagnostics.some(({ severity }) => severity === 'error');

/** Whether a file can declare types, or decide where they come from. */
export const isTypes = (path: string): boolean => /\.([cm]?ts|tsx|json)$/.test(path);

export function watchEditableFiles(context: Context, module: ExaminedModule): void {
  // These bundlers watch a module's imports themselves, and ask us about the importer again in each build.
  if (!module.compiled) return;
  for (const path of editableFiles(module)) context.addWatchFile(path);
  // What a failed module lacks may be a file that does not exist yet.
  const missing = hasErrors(module) ? module.dependencies.missing : [];
  for (const path of missing.filter((each) => isTypes(each) && !isInstalled(each))) context.addWatchFile(path);
}

/** The plugin that esbuild, Rollup and their kin get. Its output is still TypeScript. */
export function sharedPlugin(build: Build, bundler: Bundler = {}): UnpluginOptions {
  const { watch = watchEditableFiles, fail, sourceName } = bundler;

  function handler(this: Context, text: string, id: string): TransformResult {
    const path = fileOf(id);
    if (!path) return undefined;
    const examined = build.examine(path, text);
    // Before any error is raised, so that mending another file starts a rebuild.
    watch(this, { id, path, text, ...examined });
    const { compiled } = examined;
    if (!compiled) return undefined;
    try {
      reportDiagnostics(compiled.diagnostics, text, (warning) => this.warn(warning));
    } catch (error) {
      if (!fail) throw error;
      fail(this, error as Error);
      return undefined;
    }
    if (compiled.edits.length === 0) return undefined;
    const output = spliceSource(path, text, compiled);
    return { code: output.toString(), map: output.mapTo(sourceName?.(path) ?? path) };
  }

  // `order` puts us ahead of the type stripper in Rollup and Rolldown, which have no `enforce`.
  const transform = { order: 'pre', filter: { id: { include: SOURCE_ID, exclude: INSTALLED_JAVASCRIPT } }, handler };
  return { name: 'wrapless', enforce: 'pre', transform };
}
