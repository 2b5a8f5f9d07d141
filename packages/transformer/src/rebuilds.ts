// tsc's builder emits a file again only if that file, or one close to it, has a new version. It does not
// know that our output depends on distant types, so the versions of files with call sites are made to say so.

import { required } from '@wrapless/compiler';
import { classicFiles, ImportGraph, BUILD_INFO_MARK as MARK, resolveOwn } from '@wrapless/service';
import type ts from 'typescript';
import { withCallSites } from './call-sites.ts';

/** What the builder adds to a program and its files, outside the public types. */
type Versioned = ts.SourceFile & { version?: string };
type BuildInfo = { fileInfos?: (string | { version: string; signature?: string | false })[] };
type Built = ts.Program & { getBuildInfo?: (() => BuildInfo) | undefined };

/** What is known of one tsconfig, from build to build of this process. */
interface History {
  /** For each file with call sites, how often its types have changed. `Infinity` if that cannot be told. */
  generations: Map<string, number>;
  versions: Map<string, string>;
  /** The files that declared globals in the last build. One that stops doing so changes types too. */
  globals: readonly string[];
  options: ts.CompilerOptions;
  builds: number;
}

const histories = new Map<unknown, History>();
const watched = new WeakSet<ts.Program>();

const plain = (version = ''): string => version.split(MARK, 1)[0] as string;
export const versionsIn = (program: ts.Program): Map<string, string> =>
  new Map(program.getSourceFiles().map((file: Versioned) => [file.fileName, plain(file.version)]));

function setVersion(file: Versioned | undefined, suffix: number | string): void {
  if (file?.version) file.version = plain(file.version) + (suffix === 0 ? '' : MARK + suffix);
}

/** Should `beforeBuild` not be called for the next program, as under Nest, the file counts as changed each time. */
const arm = (file: Versioned | undefined): void => setVersion(file, `armed${performance.now()}`);

/** The files that a change may reach, or nothing if it may reach all. */
function affectedFiles(
  program: ts.Program,
  { versions: before, globals: wereGlobal }: History,
  now: Map<string, string>,
): Set<string> | undefined {
  const changed = [...now.keys()].filter((name) => before.get(name) !== now.get(name));
  if (before.size !== now.size || changed.some((name) => !before.has(name))) return undefined;
  const files = classicFiles(program);
  const affected = new ImportGraph(() => files).reachOf(changed, [...now.keys()]);
  const globals = changed.length > 0 ? files.globalFiles() : [];
  return [...globals, ...wereGlobal].some((name) => affected.has(name)) ? undefined : affected;
}

/**
 * A later process may find nothing to emit, and then never loads us. So in `.tsbuildinfo` the files with
 * call sites always count as changed.
 */
function marked(getBuildInfo: () => BuildInfo, program: ts.Program, { generations }: History): () => BuildInfo {
  return () => {
    const info = getBuildInfo();
    const { incremental, composite } = program.getCompilerOptions();
    // `--build` keeps a file for any project, but lists versions only for these.
    if (!incremental && !composite) return info;
    const ours = new Set(
      [...generations.keys()].map((name) => plain((program.getSourceFile(name) as Versioned)?.version)),
    );
    const fileInfos = required(info.fileInfos, '`fileInfos` in .tsbuildinfo').map((each) => {
      const entry = typeof each === 'string' ? { version: each, signature: each } : each;
      if (!ours.has(plain(entry.version))) return each;
      // A signature that is left out stands for the version.
      return { ...entry, signature: entry.signature ?? entry.version, version: plain(entry.version) + MARK };
    });
    return { ...info, fileInfos };
  };
}

/** ts-patch calls this for each later program, before the builder compares it with the last. */
export function beforeBuild(program: Built, _host: unknown, _config: unknown, extras: { ts: typeof ts }): ts.Program {
  const options = program.getCompilerOptions();
  const history = histories.get(options.configFilePath);
  if (!history) return program;
  const versions = versionsIn(program);
  const affected = options === history.options ? affectedFiles(program, history, versions) : undefined;
  Object.assign(history, {
    options,
    versions,
    globals: classicFiles(program).globalFiles(),
    builds: history.builds + 1,
  });
  // A file gets a call site with no edit of its own when a barrel begins to pass the API on.
  const others = [...(affected ?? versions.keys())].filter((name) => !history.generations.has(name));
  for (const { fileName } of withCallSites(extras.ts, program, others)) history.generations.set(fileName, 0);
  for (const [name, generation] of history.generations) {
    const isStale = !affected || affected.has(name);
    if (isStale && generation !== Infinity) history.generations.set(name, history.builds);
    setVersion(program.getSourceFile(name), isStale || generation === Infinity ? history.builds : generation);
  }
  let getBuildInfo: Built['getBuildInfo'];
  watched.add(program);
  // The builder sets this as soon as it has read the versions.
  return Object.defineProperty(program, 'getBuildInfo', {
    configurable: true,
    get: () => getBuildInfo,
    set(own: () => BuildInfo) {
      getBuildInfo = marked(own, program, history);
      for (const name of history.generations.keys()) arm(program.getSourceFile(name));
    },
  });
}

function historyFor(program: Built, getBuildInfo: () => BuildInfo): History {
  const options = program.getCompilerOptions();
  const history = histories.get(options.configFilePath) ?? {
    generations: new Map(),
    versions: new Map(),
    globals: [],
    options,
    builds: 0,
  };
  if (watched.has(program)) return history;
  watched.add(program);
  histories.set(
    options.configFilePath,
    Object.assign(history, { options, versions: versionsIn(program), globals: classicFiles(program).globalFiles() }),
  );
  program.getBuildInfo = marked(getBuildInfo, program, history);
  // ts-patch reads `plugins` anew for each program, so the user need not list this one.
  const entry = {
    transform: resolveOwn('../../transformer/src/rebuilds.js'),
    import: 'beforeBuild',
    transformProgram: true,
  };
  const { plugins } = options;
  if (Array.isArray(plugins) && !plugins.some((each) => (each as { transform?: string }).transform === entry.transform))
    options.plugins = [...plugins, entry] as never;
  return history;
}

/** Has the builder, if there is one, emit this file again when its types change. They may come from another program. */
export function followTypes(program: Built, file: ts.SourceFile, hasOwnTypes: boolean): void {
  if (!program.getBuildInfo) return;
  const { generations } = historyFor(program, program.getBuildInfo);
  generations.set(file.fileName, hasOwnTypes ? (generations.get(file.fileName) ?? 0) : Infinity);
  arm(file);
}
