import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { NativeApi, NativeModule, NativeProject, Pending, Snapshot } from '@wrapless/compiler';
import { isBuiltInPath, nativeChecker } from '@wrapless/compiler';
import type ts from 'typescript';
import { readNativeConfig } from './configs.ts';
import {
  type Config,
  DEFAULT_OPTIONS,
  type Overlay,
  type Program,
  referencedFiles,
  type Toolchain,
} from './toolchain.ts';

/** The most files whose syntax trees are asked for at once. */
const BATCH = 250;

export const loadNative = (require: NodeJS.Require): NativeModule => ({
  ...require('typescript/ast'),
  ...require('typescript/sync'),
});

export function closeNative(api: NativeApi): void {
  try {
    api.close();
  } catch {
    // Its process has already ended.
  }
}

/** A tsconfig that exists only in memory, for files that no real one lists. */
function virtualConfig(
  { path, fileNames, references }: Config,
  extraFiles: readonly string[],
): [path: string, text: string] {
  const settings = path
    ? { extends: path, references: references.map((each) => ({ path: each })) }
    : { compilerOptions: { ...DEFAULT_OPTIONS, types: ['*'] } };
  const name = `tsconfig.wrapless.${posix.basename(path ?? 'json')}`;
  return [
    posix.join(posix.dirname(path ?? extraFiles[0] ?? ''), name),
    JSON.stringify({ ...settings, include: [], files: [...fileNames, ...extraFiles] }),
  ];
}

function* importsOf(
  { program }: NativeProject,
  fileName: string,
  all: (...requests: Pending<unknown>[]) => Pending<unknown[]>,
): Pending<string[]> {
  const file = yield* program.getSourceFile.gen(fileName);
  if (!file) return [];
  const { imports } = file as unknown as { imports: readonly ts.Node[] };
  const resolved = (yield* all(...imports.map((each) => program.getResolvedModuleFromModuleSpecifier.gen(each)))) as (
    | { resolvedFileName: string }
    | undefined
  )[];
  return [...resolved.flatMap((each) => each?.resolvedFileName || []), ...referencedFiles(file)];
}

function createProgram(
  module: NativeModule,
  api: NativeApi,
  config: Config,
  extraFiles: readonly string[],
  first: Overlay | undefined,
): Program {
  const layer = ([name, text]: [string, string]): object => ({
    fileSystem: { kind: 'layer', files: { [name]: text } },
  });
  let path: string;
  function open(extras: readonly string[]): Snapshot {
    const virtual = config.path && extras.length === 0 ? undefined : virtualConfig(config, extras);
    path = virtual?.[0] ?? config.path ?? '';
    return api.createSnapshot({
      openProjects: [path],
      fileNotifications: { invalidateAll: true },
      ...(virtual && layer(virtual)),
    });
  }
  // Layers cannot be taken off, so an overlay is a snapshot of its own, on top of the one for the disk.
  let disk = open(extraFiles);
  let overlaid: Snapshot | undefined;
  let project: NativeProject;
  let checker: Program['checker'] | undefined;
  function show(overlay: Overlay | undefined): void {
    overlaid?.dispose();
    // Without `ensurePrograms`, an updated snapshot goes on answering from the old program.
    overlaid = overlay && disk.update({ ...layer([overlay.fileName, overlay.text]), ensurePrograms: true });
    project = (overlaid ?? disk).getConfiguredProject(path) as NativeProject;
    checker = undefined;
  }
  show(first);
  return {
    get checker() {
      return (checker ??= nativeChecker(module, api, project, existsSync));
    },
    fileNames: () => project.program.getSourceFileNames().filter((name) => !isBuiltInPath(name)),
    configFileNames: () => project.program.getConfigFileNames().filter((name) => name !== path || name === config.path),
    importsOf: (fileNames) =>
      Array.from({ length: Math.ceil(fileNames.length / BATCH) }, (_, index) =>
        fileNames.slice(index * BATCH, (index + 1) * BATCH),
      ).flatMap((names) => api.batch(...names.map((name) => importsOf(project, name, module.all)))),
    update(changed, overlay) {
      if (changed.length > 0) {
        const old = disk;
        disk = old.update({ fileNotifications: { changed }, ensurePrograms: true });
        old.dispose();
      }
      show(overlay);
    },
    setExtraFiles(fileNames) {
      // While the old snapshot lives, the new one shares its parsed files.
      const old = disk;
      disk = open(fileNames);
      show(undefined);
      old.dispose();
    },
    dispose() {
      overlaid?.dispose();
      disk.dispose();
    },
  };
}

/** TypeScript 7, in a process of its own, which starts on first use and ends with ours at the latest. */
export function nativeToolchain(require: NodeJS.Require): Toolchain {
  const module = loadNative(require);
  const api = new module.API({ cwd: process.cwd() });
  return {
    readConfig: (path) => readNativeConfig(api, path),
    createProgram: (config, extraFiles, overlay) => createProgram(module, api, config, extraFiles, overlay),
    close: () => closeNative(api),
  };
}
