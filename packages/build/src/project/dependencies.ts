import { posix } from 'node:path';
import { isInstalled, placesAbove } from '@wrapless/compiler';
import type { Trail } from '../disk/trail.ts';
import type { Dependencies } from '../result.ts';
import type { Project } from './project.ts';
import type { Survey } from './survey.ts';
import type { View } from './view.ts';

/** One of these changes whenever a package is installed, which tells a host that does not watch `node_modules`. */
const LOCK_FILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

/** Looked for in each folder that has a file, but of concern only to the files below that folder. */
const IN_EVERY_FOLDER = /\/(package\.json|node_modules)$/;

/** A package that is not installed. What is missing inside a package changes only with its manifest. */
const MISSING_PACKAGE = /\/node_modules\/(@[^/]+\/)?[^/.]+$/;

/** A long list without repeats, to which each file adds a few paths of its own. */
class Paths {
  readonly #set: ReadonlySet<string>;
  readonly #list: readonly string[];

  constructor(paths: Iterable<string>) {
    this.#set = new Set(paths);
    this.#list = [...this.#set];
  }

  with(own: readonly string[]): string[] {
    return [...new Set(own.filter((path) => !this.#set.has(path)))].concat(this.#list);
  }
}

/** What all the files of a program rest on. */
interface Common {
  files: Paths;
  missing: Paths;
  folders: readonly string[];
  missingByFolder: ReadonlyMap<string, string[]>;
}

const commons = new WeakMap<Survey, Common>();

function commonOf(project: Project, view: View): Common {
  const missing = new Set<string>();
  const locks = LOCK_FILES.flatMap((name) => placesAbove(project.path, name)).filter((path) => view.disk.kindOf(path));
  const missingByFolder = new Map<string, string[]>();
  const folders = new Set<string>();
  // A link may be pointed elsewhere while the file that it led to stays as it is.
  const linked: string[] = [];
  for (const [path, { kind, entries, realPath }] of [...view.inputs.facts, ...project.configFile.inputs.facts]) {
    if (entries && kind) folders.add(path);
    if (kind === 'file' && realPath && realPath !== path) linked.push(path);
    if (kind || (isInstalled(path) && !MISSING_PACKAGE.test(path))) continue;
    const folder = posix.dirname(path);
    if (IN_EVERY_FOLDER.test(path)) missingByFolder.set(folder, [...(missingByFolder.get(folder) ?? []), path]);
    else missing.add(path);
  }
  return {
    files: new Paths([...view.survey.shared, ...view.settings, ...linked, ...locks]),
    missing: new Paths(missing),
    folders: [...folders],
    missingByFolder,
  };
}

/** What a file's result rests on, given all that it imports at any depth, and what was read besides. */
export function dependenciesOf(project: Project, view: View, closure: readonly string[], trail: Trail): Dependencies {
  const common = commons.get(view.survey) ?? commonOf(project, view);
  commons.set(view.survey, common);
  const above = new Set<string>();
  for (const file of closure.filter((each) => !isInstalled(each)))
    for (let folder = posix.dirname(file); !above.has(folder); folder = posix.dirname(folder)) above.add(folder);
  const missingAbove = [...above].flatMap((folder) => common.missingByFolder.get(folder) ?? []);
  const onDisk = closure.filter((file) => view.disk.kindOf(file));
  return {
    files: common.files.with([...onDisk, ...trail.files]),
    missing: common.missing.with([...trail.missing, ...missingAbove]),
    folders: common.folders,
  };
}
