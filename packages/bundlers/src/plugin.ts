import { type Examined, reportDiagnostics, spliceSource } from '@wrapless/service';
import type { TransformResult, UnpluginBuildContext, UnpluginContext } from 'unplugin';
import type { Build } from './build.ts';
import { fileOf, INSTALLED_JAVASCRIPT, SOURCE_ID } from './ids.ts';
import { pathsToWatch } from './watched.ts';

export type Context = UnpluginBuildContext &
  UnpluginContext & { meta?: { watchMode: boolean; rolldownVersion?: string } };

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

export function watchEditableFiles(context: Context, { examined }: ExaminedModule): void {
  const isRolldown = !!context.meta?.rolldownVersion;
  for (const path of pathsToWatch(examined, !isRolldown)) context.addWatchFile(path);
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
    const output = spliceSource(path, text, compiled, build.isCovered);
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
