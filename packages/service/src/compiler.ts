import {
  type Compiled,
  checkerFailure,
  finding,
  isJavaScript,
  isScriptModule,
  locate,
  type Message,
  ProjectError,
} from '@wrapless/compiler';
import { afterMark } from './byte-order-mark.ts';
import { cacheSetting } from './cache/shelf.ts';
import { forComponent, type ScriptModule, scriptModuleOf } from './components/script-module.ts';
import { isComponent, isSource, normalise } from './disk/paths.ts';
import { withoutMark } from './disk/text-files.ts';
import { Trail } from './disk/trail.ts';
import { Examined, pathsOf, resultOf } from './examined.ts';
import { isChecked } from './javascript.ts';
import { type Options, optionsFrom } from './options.ts';
import { Prefilter } from './prefilter/prefilter.ts';
import { compilationOf } from './project/compile.ts';
import { groundsOf } from './project/dependencies.ts';
import type { Project } from './project/project.ts';
import { CheckerWanted, namedConfig, Workspace } from './project/workspace.ts';
import type { Result } from './result.ts';

/** Up to this many known paths, all are looked at for each file, and for each file that may have a call site. */
const FEW_PATHS = { anyFile: 100, callSites: 1000 };

const NO_CODE = new Examined(undefined, { own: pathsOf([], []) });

const restingOn = ({ files, missing }: Trail, compiled?: Compiled): Examined =>
  new Examined(compiled, { own: pathsOf(files, missing) });

const editableFiles = (examined: Examined | undefined): readonly string[] => examined?.list('editable') ?? [];

/** What the checker would get for a file, if it is of a kind that may have call sites. */
function codeOf(path: string, text: string): ScriptModule | undefined {
  if (!isSource(path)) return undefined;
  return isComponent(path) ? scriptModuleOf(normalise(path), text) : { fileName: normalise(path), text };
}

/** Whether the project's `tsc` would check this file, or a tool such as vue-tsc this script. */
function isCheckedIn(project: Project, fileName: string, text: string): boolean {
  if (!isJavaScript(fileName)) return true;
  return (
    isChecked(fileName, text, project.config.options) && (isScriptModule(fileName) || project.base.survey.has(fileName))
  );
}

/** The build service. It starts a checker only for a file that may have a call site, and is not in the cache. */
export class Compiler {
  readonly #prefilter: Prefilter;

  constructor(
    readonly options: Options,
    readonly workspace: Workspace = new Workspace(options.cache),
  ) {
    this.#prefilter = new Prefilter(workspace.disk, options.tsconfig && namedConfig(options.tsconfig));
  }

  /** Whether it takes the types of the project to tell what becomes of this file. */
  mayCompile(path: string, text: string): boolean {
    const code = codeOf(path, text);
    return !!code && this.workspace.sweeper.during(() => !this.#ruleOut(code.fileName, code.text));
  }

  /** A file that this one leads to, and that most likely has a call site. */
  callSiteBehind(path: string, text: string): { path: string; text: string } | undefined {
    const code = codeOf(path, text);
    return code && this.workspace.sweeper.during(() => this.#prefilter.callSiteBehind(code.fileName, code.text));
  }

  /** What to do to a file with this text, or nothing if it has no call site. Faults come back as diagnostics. */
  compile(path: string, text: string): Compiled | undefined {
    return this.examine(path, text).compiled;
  }

  /** As `compile`, with all that the answer rests on. */
  examine(path: string, text: string): Examined {
    const bare = withoutMark(text);
    const code = codeOf(path, bare);
    if (!code) return NO_CODE;
    const { compiled, grounds } = this.workspace.sweeper.during(
      () => this.#ruleOut(code.fileName, code.text) ?? this.#examine(code.fileName, code.text),
    );
    const own = compiled && isComponent(path) ? forComponent(compiled, normalise(path)) : compiled;
    return new Examined(own && bare !== text ? afterMark(own) : own, grounds);
  }

  /** As `examine`, with the changes made to the text. */
  transform(path: string, text: string): Result {
    return resultOf(path, text, this.examine(path, text));
  }

  /** For a host that knows when a rebuild begins. The next file then sees every change, however large the project. */
  expectChanges(): void {
    this.workspace.sweeper.expectChanges();
  }

  close(): void {
    this.workspace.close();
  }

  #ruleOut(fileName: string, text: string): Examined | undefined {
    const ask = (): Examined | undefined => {
      const trail = this.#prefilter.ruleOut(fileName, text);
      return trail && restingOn(trail);
    };
    return this.workspace.sweeper.fresh(FEW_PATHS.anyFile, ask, editableFiles);
  }

  #examine(fileName: string, text: string): Examined {
    const { disk, sweeper } = this.workspace;
    // A file that was just saved is far more common than a host's own text.
    if (disk.refreshOnce([fileName])) sweeper.sweep();
    return sweeper.fresh(FEW_PATHS.callSites, () => this.#attempt(fileName, text, true), editableFiles);
  }

  #attempt(fileName: string, text: string, mayRestart: boolean): Examined {
    const { workspace, options } = this;
    const trail = new Trail(workspace.disk);
    try {
      const project = workspace.projectFor(fileName, options.tsconfig, trail);
      if (!isCheckedIn(project, fileName, text)) return restingOn(trail);
      const [{ compiled, closure, probes }, view] = compilationOf(project, fileName, text, options);
      for (const [path, exists] of probes) trail.add(path, exists);
      return new Examined(compiled, groundsOf(project, view, closure, trail));
    } catch (error) {
      if (error instanceof CheckerWanted) throw error;
      const isOurs = error instanceof ProjectError;
      // A checker in another process may have been killed since the last file.
      if (!isOurs) workspace.close();
      if (!isOurs && mayRestart) return this.#attempt(fileName, text, false);
      const { details } = isOurs ? error : checkerFailure(error);
      return restingOn(trail, failure(fileName, text, details));
    }
  }
}

const workspaces = new Map<string, Workspace>();
const compilers = new Map<string, Compiler>();

/** For a host that never says when a build ends: its programs last for the process, however often it sets us up. */
export function compilerFor(given: Options, { isLinter = false } = {}): Compiler {
  const options = optionsFrom('', given);
  const cache = cacheSetting(options.cache);
  const kind = JSON.stringify([cache, isLinter]);
  const workspace = workspaces.get(kind) ?? new Workspace(cache, 'types', isLinter);
  workspaces.set(kind, workspace);
  const key = JSON.stringify([options, kind]);
  const compiler = compilers.get(key) ?? new Compiler(options, workspace);
  compilers.set(key, compiler);
  return compiler;
}

const failure = (fileName: string, text: string, message: Message): Compiled => ({
  edits: [],
  imports: [],
  code: '',
  outerNames: new Map(),
  copied: { spans: [], names: [] },
  sources: [],
  sites: [],
  diagnostics: [locate(finding({ start: 0, end: 0 }, message), 'error', fileName, text)],
});
