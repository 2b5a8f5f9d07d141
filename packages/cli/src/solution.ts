import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { brokenConfig, configPathOf, filesAbove, type Options } from '@wrapless/build';
import { checkerFailure, compileFile, findCallSites, ProjectError } from '@wrapless/compiler';
import { UsageError } from './arguments.ts';
import type { CompiledFile, Config, Engine, Program } from './engine/engine.ts';
import { startEngine } from './engine/start.ts';

/** The tsconfig that `-p` names, or else the nearest. */
export function findConfig(project: string | undefined): string {
  if (project === undefined) {
    const [nearest] = filesAbove(resolve('tsconfig.json'), 'tsconfig.json');
    if (nearest) return nearest;
    throw new UsageError('There is no tsconfig.json in this folder or above it. Add one, or name one with -p.');
  }
  try {
    return configPathOf(project);
  } catch {
    throw new UsageError(`There is no tsconfig at '${project}'.`);
  }
}

/** A project whose call sites have been planned. Its program lasts only while it is being visited. */
export interface CompiledProject {
  config: Config;
  program: Program;
  files: CompiledFile[];
}

/** Two projects may share a file. */
export const distinct = <T>(items: T[], keyOf: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

interface Member {
  config: Config;
  /** The files that belong to the projects that it references, at any depth. */
  foreign: Set<string>;
}

/** Each project comes after those that it references. */
function readMembers(engine: Engine, root: string): Member[] {
  const members = new Map<string, Member>();
  function read(path: string, trail: string[]): Member {
    const known = members.get(path);
    if (known) return known;
    const config = engine.readConfig(path);
    const foreign = config.references.flatMap((reference) => {
      const name = relative('', reference);
      if (!existsSync(reference)) throw brokenConfig(path, `It references ${name}, which does not exist.`);
      if ([...trail, path].includes(reference)) throw brokenConfig(path, `Its reference to ${name} makes a cycle.`);
      const member = read(reference, [...trail, path]);
      return [...member.config.fileNames, ...member.foreign];
    });
    const member = { config, foreign: new Set(foreign) };
    members.set(path, member);
    return member;
  }
  read(root, []);
  return [...members.values()];
}

function compileSources(program: Program, foreign: Set<string>, options: Options): CompiledFile[] {
  const { checker } = program;
  return program
    .sources()
    .filter((fileName) => !foreign.has(fileName))
    .sort()
    .flatMap((fileName) => {
      const file = checker.sourceFile(fileName);
      const model = file && findCallSites(checker, file);
      return model ? { ...compileFile(model, options), fileName, text: model.text } : [];
    });
}

/** A tsconfig and all that it references, served by one TypeScript. */
export class Solution {
  #engine: Engine | undefined;
  /** The projects, as they were when they could last be read. */
  configs: Config[] = [];

  constructor(
    readonly root: string,
    readonly options: Options,
  ) {}

  /** Reads everything anew, and visits each project that has files. Throws only a `ProjectError`. */
  map<R>(visit: (project: CompiledProject) => R): R[] {
    const wasRunning = !!this.#engine;
    try {
      return this.#map((this.#engine ??= startEngine(this.root)), visit);
    } catch (error) {
      if (error instanceof ProjectError) throw error;
      this.close();
      // A checker in another process may have been killed since the last build.
      if (wasRunning) return this.map(visit);
      throw checkerFailure(error);
    }
  }

  close(): void {
    this.#engine?.close();
    this.#engine = undefined;
  }

  #map<R>(engine: Engine, visit: (project: CompiledProject) => R): R[] {
    const members = readMembers(engine, this.root);
    this.configs = members.map(({ config }) => config);
    return members
      .filter(({ config }) => config.fileNames.length > 0 || config.references.length === 0)
      .map(({ config, foreign }) => {
        const program = engine.open(config);
        try {
          return visit({ config, program, files: compileSources(program, foreign, this.options) });
        } finally {
          program.dispose();
        }
      });
  }
}
