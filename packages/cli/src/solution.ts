import { relative, resolve } from 'node:path';
import { checkerFailure, ProjectError } from '@wrapless/compiler';
import {
  brokenConfig,
  compileIn,
  configPathOf,
  filesAbove,
  isChecked,
  isSource,
  type Options,
  type Project,
  Workspace,
} from '@wrapless/service';
import { UsageError } from './arguments.ts';
import { classicEmitter } from './emit/classic.ts';
import type { CompiledFile, Emitter } from './emit/emitter.ts';
import { nativeEmitter } from './emit/native.ts';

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

/** Two projects may share a file. */
export const distinct = <T>(items: T[], keyOf: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

export function emitterOf({ base }: Project): Emitter {
  const { internals } = base.program;
  return internals.kind === 'classic' ? classicEmitter(internals) : nativeEmitter(internals, base.config.options);
}

/** A tsconfig and all that it references, served by one TypeScript. */
export class Solution {
  readonly workspace: Workspace;
  #isRunning = false;

  constructor(
    readonly root: string,
    readonly options: Options,
  ) {
    this.workspace = new Workspace(options.cache, 'emit');
  }

  /** Visits each project that has files, after those that it references. Throws only a `ProjectError`. */
  visit<R>(task: (project: Project) => R): R[] {
    const wasRunning = this.#isRunning;
    this.#isRunning = true;
    try {
      return this.#projects()
        .filter(({ config }) => config.fileNames.length > 0 || config.references.length === 0)
        .map((project) => task(project));
    } catch (error) {
      if (error instanceof ProjectError) throw error;
      this.close();
      // A checker in another process may have been killed since the last build.
      if (wasRunning) return this.visit(task);
      throw checkerFailure(error);
    }
  }

  /** The files with call sites among some files of a project, or all. The checker sees each: none is ruled out. */
  compile(project: Project, only?: readonly string[]): CompiledFile[] {
    const { base, referenced } = project;
    const isOwn = (fileName: string): boolean => !referenced.some(({ files }) => files.has(fileName));
    const textOf = (fileName: string): string => base.inputs.text(fileName)?.content ?? '';
    const isCode = (fileName: string): boolean =>
      isSource(fileName) && isChecked(fileName, textOf(fileName), project.config.options);
    const sources = (only ?? base.program.fileNames()).filter((fileName) => isCode(fileName) && isOwn(fileName));
    const own = emitterOf(project).ownAmong(sources).sort();
    base.program.checker.prefetchFiles?.(own);
    return own.flatMap((fileName) => {
      const compiled = compileIn(project, base, fileName, this.options);
      return compiled ? { ...compiled, fileName, text: textOf(fileName) } : [];
    });
  }

  close(): void {
    this.workspace.close();
    this.#isRunning = false;
  }

  #projects(): Project[] {
    const { workspace, root } = this;
    const projects = new Set<Project>();
    function add(path: string, trail: string[]): void {
      const project = workspace.projectAt(path, root);
      if (projects.has(project)) return;
      for (const reference of project.config.references) {
        const name = relative('', reference);
        if (!workspace.disk.kindOf(reference)) throw brokenConfig(path, `It references ${name}, which does not exist.`);
        if ([...trail, path].includes(reference)) throw brokenConfig(path, `Its reference to ${name} makes a cycle.`);
        add(reference, [...trail, path]);
      }
      projects.add(project);
    }
    if (!workspace.disk.kindOf(root)) throw brokenConfig(root, 'There is no such file.');
    add(root, []);
    return [...projects];
  }
}
