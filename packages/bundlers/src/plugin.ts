import { type Examined, reportDiagnostics, spliceSource } from '@wrapless/build';
import { isInstalled } from '@wrapless/compiler';
import type { TransformResult, UnpluginBuildContext, UnpluginContext } from 'unplugin';
import type { Build } from './build.ts';
import { fileOf, INSTALLED_JAVASCRIPT, SOURCE_ID } from './ids.ts';

export type Context = UnpluginBuildContext & UnpluginContext;

/** A module with no call site has dependencies too: it may get one when a file that it imports changes. */
export interface ExaminedModule {
  examined: Examined;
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
  /** Whether a source map would be made in vain. */
  dropsMaps?(context: Context): boolean;
}

/** Each bundler has a type of its own for the context of the hook. */
interface SharedPlugin {
  name: string;
  enforce: 'pre';
  transform: { handler(this: any, text: string, id: string): any };
}

/** Whether a file can declare types, or decide where they come from. */
export const isTypes = (path: string): boolean => /\.([cm]?ts|tsx|json)$/.test(path);

export function watchEditableFiles(context: Context, { examined }: ExaminedModule): void {
  // These bundlers watch a module's imports themselves, and ask us about the importer again in each build.
  if (!examined.compiled) return;
  for (const path of examined.list('editable')) context.addWatchFile(path);
  // What a failed module lacks may be a file that does not exist yet.
  const missing = examined.hasErrors ? examined.list('missing') : [];
  for (const path of missing.filter((each) => isTypes(each) && !isInstalled(each))) context.addWatchFile(path);
}

/** The plugin as Rollup and its kin take it, and as unplugin adapts it to esbuild. Its output is still TypeScript. */
export function sharedPlugin(build: Build, bundler: Bundler = {}): SharedPlugin {
  const { watch = watchEditableFiles, fail, sourceName, dropsMaps } = bundler;

  function apply(context: Context, module: ExaminedModule): TransformResult {
    // Before any error is raised, so that mending another file starts a rebuild.
    watch(context, module);
    const { path, text } = module;
    const { compiled } = module.examined;
    if (!compiled) return undefined;
    try {
      reportDiagnostics(compiled.diagnostics, text, (warning) => context.warn(warning));
    } catch (error) {
      if (!fail) throw error;
      fail(context, error as Error);
      return undefined;
    }
    if (compiled.edits.length === 0) return undefined;
    const output = spliceSource(path, text, compiled);
    return { code: output.toString(), map: dropsMaps?.(context) ? null : output.mapTo(sourceName?.(path) ?? path) };
  }

  function handler(this: Context, text: string, id: string): TransformResult | Promise<TransformResult> {
    const path = fileOf(id);
    if (!path) return undefined;
    const finish = (examined: Examined): TransformResult => apply(this, { id, path, text, examined });
    const answer = build.examine(path, text);
    return answer instanceof Promise ? answer.then(finish) : finish(answer);
  }

  // `order` puts us ahead of the type stripper in Rollup and Rolldown, which have no `enforce`.
  const transform = { order: 'pre', filter: { id: { include: SOURCE_ID, exclude: INSTALLED_JAVASCRIPT } }, handler };
  return { name: 'wrapless', enforce: 'pre', transform };
}
