import { catalogue, finding, locate, type Message, ProjectError } from './diagnostics.ts';
import { findCallSites } from './find/file.ts';
import type { Options } from './options.ts';
import { type Compiled, compileFile } from './pipeline.ts';
import { isTypeScript, normalise } from './project/paths.ts';
import { Prefilter } from './project/prefilter.ts';
import { Workspace } from './project/workspace.ts';

export interface Result extends Compiled {
  /** The files whose change may change the result, this one included. */
  dependencies: string[];
}

/** For a host that has no program of its own. It starts a checker only for a file that may need one. */
export class Compiler {
  readonly #prefilter: Prefilter;

  constructor(
    readonly options: Options,
    readonly workspace: Workspace = new Workspace(),
  ) {
    this.#prefilter = new Prefilter(options.tsconfig && normalise(options.tsconfig));
  }

  /** Whether `compile` would need a checker for this file. */
  mayCompile(path: string, text: string): boolean {
    return isTypeScript(path) && this.#prefilter.mayUseApi(normalise(path), text);
  }

  /** What to do to a file with this text, or nothing if it has no call site. Faults come back as diagnostics. */
  compile(path: string, text: string): Result | undefined {
    if (!this.mayCompile(path, text)) return undefined;
    const fileName = normalise(path);
    try {
      return this.#withRestart(fileName, text);
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      return failure(fileName, text, error.details);
    }
  }

  close(): void {
    this.workspace.close();
  }

  /** A checker in another process may have been killed since the last file. */
  #withRestart(fileName: string, text: string): Result | undefined {
    for (let isRetry = false; ; isRetry = true) {
      try {
        return this.#compile(fileName, text);
      } catch (error) {
        if (error instanceof ProjectError) throw error;
        this.workspace.close();
        if (isRetry)
          throw new ProjectError(catalogue.checkerFailed(String((error as Error)?.message).split('\n', 1)[0] ?? ''), {
            cause: error,
          });
      }
    }
  }

  #compile(fileName: string, given: string): Result | undefined {
    // TypeScript drops a byte-order mark when it reads a file. A space keeps the host's offsets right.
    const text = given.replace(/^\uFEFF/, ' ');
    const project = this.workspace.projectFor(fileName, this.options.tsconfig);
    const attempt = (): Result | undefined => {
      const { checker, file, dependencies } = project.open(fileName, text);
      const model = findCallSites(checker, file);
      return model && { ...compileFile({ ...model, text: given }, this.options), dependencies };
    };
    const wasLoaded = project.isLoaded;
    const result = attempt();
    // A program does not look again for an import that it once failed to find, such as a package installed since.
    if (!wasLoaded || !result?.diagnostics.some(({ code }) => code === 'WL1001' || code === 'WL1017')) return result;
    project.reset();
    return attempt();
  }
}

let shared: Workspace | undefined;

/** For a host that never says when a build ends: its programs last for the process, however often it sets us up. */
export const compilerFor = (options: Options): Compiler => new Compiler(options, (shared ??= new Workspace()));

const failure = (fileName: string, text: string, message: Message): Result => ({
  edits: [],
  imports: [],
  code: '',
  outerNames: new Map(),
  sites: [],
  diagnostics: [locate(finding({ start: 0, end: 0 }, message), 'error', fileName, text)],
  dependencies: [fileName],
});
