import { type Checker, nativeChecker, required } from '@wrapless/compiler';
import type { Disk, Reader } from '../disk/disk.ts';
import type { Inputs } from '../disk/inputs.ts';
import { Text } from '../disk/text.ts';
import type { Project, Snapshot } from './native-api.ts';
import { NativeFiles } from './native-files.ts';
import { NativeProcess } from './native-process.ts';
import {
  brokenConfig,
  type Config,
  DEFAULT_CONFIG,
  enumsOf,
  type Guest,
  isConfigFault,
  type Program,
  type Toolchain,
} from './toolchain.ts';

/** Texts that go with a request. For each of them, TypeScript need not call back several times. */
function layerOf(fileNames: readonly string[], reader: Reader): object {
  const files: Record<string, string> = {};
  for (const name of fileNames) {
    const text = reader.text(name);
    if (text) files[name] = text.content;
  }
  return { kind: 'layer', files };
}

/** TypeScript would ask for each of these once for every file beside it. */
function absentManifests({ fileNames }: Config, reader: Reader): string[] {
  const folders = fileNames.map((name) => name.slice(0, name.lastIndexOf('/')));
  return [...new Set(folders)].map((folder) => `${folder}/package.json`).filter((path) => !reader.kindOf(path));
}

const settingsOf = ({ fileNames, options, references }: Config, ...more: string[]): object => ({
  rootFiles: [...fileNames, ...more],
  compilerOptions: options,
  options: { projectReferences: references.map((path) => ({ path })) },
});

/** The folders that a tsconfig includes are the concern of that tsconfig, and those of `typeRoots` of the program. */
function load<T>(process: NativeProcess, { options }: Config, inputs: Inputs, requests: () => T): T {
  const isTypeRoot = (folder: string): boolean => folder.endsWith('/@types') || !!options.typeRoots?.includes(folder);
  return process.reading(inputs, (folder) => (isTypeRoot(folder) ? inputs : inputs.disk), requests);
}

function programOf(
  process: NativeProcess,
  config: Config,
  inputs: Inputs,
  [snapshot, project]: [Snapshot, Project],
  guest?: Guest,
): Program {
  const { module, api } = process;
  const guestText = guest && new Text(guest.text);
  const files = new NativeFiles(process, project, config.options, {
    has: (name) => name === guest?.fileName || !!inputs.facts.get(name)?.hash,
    get: (name) => (name === guest?.fileName ? guestText : inputs.text(name)),
  });
  function derive(changes: object, nextInputs: Inputs, nextGuest: Guest | undefined): Program {
    // Without `ensurePrograms`, an updated snapshot goes on answering from the old program.
    const next = load(process, config, nextInputs, () => snapshot.update({ ...changes, ensurePrograms: true }));
    return programOf(process, config, nextInputs, [next, next.getProject(project.id)], nextGuest);
  }
  let checker: Checker | undefined;
  return {
    fileNames: () => files.fileNames(),
    globalFiles: () => files.globalFiles(),
    importsOf: (fileNames) => files.importsOf(fileNames),
    get checker() {
      return (checker ??= nativeChecker(module, api, project, (path) => inputs.disk.kindOf(path) === 'file'));
    },
    internals: { kind: 'native', module, api, snapshot, project },
    withEdits: (fileNames) => derive({ fileSystem: layerOf(fileNames, inputs) }, inputs, guest),
    withGuest(next, nextInputs) {
      const fileSystem = { kind: 'layer', files: { [next.fileName]: next.text } };
      const reconfigurePrograms = next.isInProgram ? [] : [{ id: project.id, ...settingsOf(config, next.fileName) }];
      return derive({ fileSystem, reconfigurePrograms }, nextInputs, next);
    },
    dispose: () => snapshot.dispose(),
  };
}

/** TypeScript 7, in a process of its own. */
export function nativeToolchain(require: NodeJS.Require, disk: Disk): Toolchain {
  const process = new NativeProcess(require, disk);
  const { api, module } = process;
  return {
    readConfig(path, inputs) {
      const isThere = !!inputs.kindOf(path);
      const parse = () =>
        isThere ? api.parseConfigFile(path) : api.parseJsonConfigFileContent(DEFAULT_CONFIG, { configFileName: path });
      const { fileNames, options, projectReferences = [], errors } = process.reading(inputs, () => inputs, parse);
      // A TypeScript that went to the disk by itself would leave us blind to every change.
      if (isThere) required(inputs.facts.get(path)?.hash, 'callbacks for the file system');
      const fault = errors.find(isConfigFault);
      if (fault) throw brokenConfig(path, fault.text);
      const references = projectReferences.map(({ path }) => (path.endsWith('.json') ? path : `${path}/tsconfig.json`));
      return { path, fileNames, references, options, enums: enumsOf(module as never) };
    },
    open(config, inputs, purpose) {
      // Only a project that is opened by its tsconfig places diagnostics in that file.
      const program = purpose === 'emit' ? { openProjects: [config.path] } : { createPrograms: [settingsOf(config)] };
      const fileSystem = { ...layerOf(config.fileNames, inputs), removedPaths: absentManifests(config, inputs) };
      const changes = { ...program, fileSystem, fileNotifications: { invalidateAll: true } };
      const snapshot = load(process, config, inputs, () => api.createSnapshot(changes));
      const project = purpose === 'emit' ? snapshot.getConfiguredProject(config.path) : snapshot.getProjects()[0];
      return programOf(process, config, inputs, [snapshot, project as Project]);
    },
    transpile(text, fileName, compilerOptions) {
      const output = api.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true });
      const fault = output.diagnostics?.find((each) => each.fileName);
      return {
        code: output.outputText,
        map: output.sourceMapText ?? '',
        syntaxError: fault && { start: fault.pos, message: fault.text },
      };
    },
    close: () => process.close(),
  };
}
