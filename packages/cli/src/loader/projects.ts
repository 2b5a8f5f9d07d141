import { type Compiler, findTypeScript, load, normalise } from '@wrapless/build';
import type ts from 'typescript';
import type { Engine } from '../engine/engine.ts';
import { startEngine } from '../engine/start.ts';

export interface Project {
  engine: Engine;
  options: ts.CompilerOptions;
  /** The paths that `paths` gives for a specifier. */
  aliasesOf(specifier: string): string[];
}

function aliasMatcher(path: string): Project['aliasesOf'] {
  const { createPathsMatcher, parseTsconfig }: typeof import('get-tsconfig') = load('get-tsconfig');
  return createPathsMatcher({ path, config: parseTsconfig(path) }) ?? (() => []);
}

/** Says which TypeScript transpiles a file, and with which options: those of the project that gives it its types. */
export class Projects {
  readonly #engines = new Map<string, Engine>();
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
    const { path } = workspace.projectFor(fileName, options.tsconfig).config;
    if (!path) return { engine: this.#engineFor(fileName), options: {}, aliasesOf: () => [] };
    const project = this.#byConfig.get(path) ?? this.#read(path);
    this.#byConfig.set(path, project);
    return project;
  }

  #read(configPath: string): Project {
    const engine = this.#engineFor(configPath);
    const { options } = engine.readConfig(configPath);
    return { engine, options, aliasesOf: options.paths ? aliasMatcher(configPath) : () => [] };
  }

  #engineFor(path: string): Engine {
    const { manifest } = findTypeScript(path);
    const engine = this.#engines.get(manifest) ?? startEngine(path);
    this.#engines.set(manifest, engine);
    return engine;
  }
}
