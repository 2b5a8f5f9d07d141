import { isBuiltin } from 'node:module';
import { type Compiler, type Config, load, normalise, type Project as Owner, type Transpiled } from '@wrapless/service';
import type ts from 'typescript';

/** The project's TypeScript, which starts only for a file that is not in the cache. */
export interface Engine {
  enums: Config['enums'];
  transpile(text: string, fileName: string, options: ts.CompilerOptions): Transpiled;
}

export interface Project {
  engine: Engine;
  options: ts.CompilerOptions;
  /** The paths that `paths` and `baseUrl` give for a specifier. */
  aliasesOf(specifier: string): string[];
}

function aliasMatcher(path: string): Project['aliasesOf'] {
  const { createPathsMatcher, parseTsconfig }: typeof import('get-tsconfig') = load('get-tsconfig');
  const config = parseTsconfig(path);
  const matcher = createPathsMatcher({ path, config });
  // A file `events.ts` under `baseUrl` does not hide Node's own module from TypeScript.
  const isNodes = (specifier: string): boolean => isBuiltin(specifier) && !config.compilerOptions?.paths?.[specifier];
  return (specifier) => (matcher && !isNodes(specifier) ? matcher(specifier) : []);
}

/** Says which TypeScript transpiles a file, and with which options: those of the project that gives it its types. */
export class Projects {
  readonly #byConfig = new Map<string, Project>();
  readonly #byFile = new Map<string, Project>();

  constructor(readonly compiler: Compiler) {}

  of(path: string): Project {
    const project = this.#byFile.get(path) ?? this.#find(normalise(path));
    this.#byFile.set(path, project);
    return project;
  }

  #find(fileName: string): Project {
    const { workspace, options } = this.compiler;
    const owner = workspace.sweeper.during(() => workspace.projectFor(fileName, options.tsconfig));
    const project = this.#byConfig.get(owner.path) ?? this.#read(owner);
    this.#byConfig.set(owner.path, project);
    return project;
  }

  #read(owner: Owner): Project {
    const { path, enums, options } = owner.config;
    const engine: Engine = { enums, transpile: (...args) => owner.transpile(...args) };
    if (!this.compiler.workspace.disk.kindOf(path)) return { engine, options: {}, aliasesOf: () => [] };
    return { engine, options, aliasesOf: options.paths || options.baseUrl ? aliasMatcher(path) : () => [] };
  }
}
