// webpack and Rspack keep a module while its dependencies hold. Two changes touch none of them: a file that nothing
// imports begins to add to a type, or a distant type gains a method that takes a `Shape`. These are looked for here.
import { type Examined, hashOf, readText, type ThreadedCompiler } from '@wrapless/service';
import type { BundlerCompiler, Compilation, Module } from './loader-context.ts';

/** What the loader leaves on a module, and the bundler's cache keeps. */
export interface Note {
  path: string;
  /** Stands for the list of files that its whole program rests on. None if the module needed no program. */
  program: string | undefined;
  builtAt: number;
}

const programs = new WeakMap<object, string>();

function programOf({ grounds: { common } }: Examined): string | undefined {
  if (common && !programs.has(common)) programs.set(common, hashOf(common.files.toSorted()));
  return common && programs.get(common);
}

export const noteOf = (path: string, examined: Examined): Note => ({
  path,
  program: programOf(examined),
  builtAt: Date.now(),
});

const rebuild = (compilation: Compilation, module: Module): Promise<void> =>
  new Promise((resolve, reject) => compilation.rebuildModule(module, (error) => (error ? reject(error) : resolve())));

/** Has a bundler build those modules again that it would keep though they are out of date. */
export function checkKeptModules(bundler: BundlerCompiler, compiler: ThreadedCompiler): void {
  /** The files that have been seen to need no program. */
  const ruledOut = new Set<string>();
  let startedAt = 0;

  function needsProgram(path: string): boolean {
    if (ruledOut.has(path)) return false;
    ruledOut.add(path);
    return compiler.mayCompile(path, readText(path) ?? '');
  }

  async function outdatedAmong(modules: Iterable<Module>): Promise<Module[]> {
    const outdated: Module[] = [];
    // One module speaks for all of its program.
    const holds = new Map<string, boolean>();
    for (const module of modules) {
      const note = module.buildInfo?.wrapless;
      if (!note || (note.builtAt >= startedAt && note.builtAt <= Date.now())) continue;
      const { path, program } = note;
      if (program && !holds.has(program))
        holds.set(program, programOf(await compiler.examine(path, readText(path) ?? '')) === program);
      if (program ? !holds.get(program) : needsProgram(path)) outdated.push(module);
    }
    return outdated;
  }

  bundler.hooks.thisCompilation.tap('wrapless', () => {
    startedAt = Date.now();
    compiler.expectChanges();
    if ([...(bundler.modifiedFiles ?? [])].some((path) => /\bShape\b/.test(readText(path) ?? ''))) ruledOut.clear();
  });
  // Behind the plugins that add entries here, as Next's do.
  bundler.hooks.finishMake.tapPromise({ name: 'wrapless', stage: 100 }, async (compilation) => {
    await Promise.all((await outdatedAmong(compilation.modules)).map((module) => rebuild(compilation, module)));
  });
}
