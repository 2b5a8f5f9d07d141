import { isInstalled, placesAbove } from '@wrapless/compiler';
import type { Fact } from '../disk/inputs.ts';
import type { Trail } from '../disk/trail.ts';
import { type Grounds, type Paths, pathsOf } from '../examined.ts';
import type { Project } from './project.ts';
import type { Survey } from './survey.ts';
import type { View } from './view.ts';

/** One of these changes whenever a package is installed, which tells a host that does not watch `node_modules`. */
const LOCK_FILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

/** Looked for in each folder that has a file, but of concern only to the files below that folder. */
const IN_EVERY_FOLDER = /\/(package\.json|node_modules)$/;

/** A package that is not installed. What is missing inside a package changes only with its manifest. */
const MISSING_PACKAGE = /\/node_modules\/(@[^/]+\/)?[^/.]+$/;

/** What all the files of a program rest on. */
interface Common {
  paths: Paths;
  /** Its files and its missing paths. */
  known: ReadonlySet<string>;
  missingByFolder: ReadonlyMap<string, string[]>;
}

const commons = new WeakMap<Survey, Common>();

const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

function commonOf(project: Project, view: View): Common {
  const missing = new Set<string>();
  const locks = LOCK_FILES.flatMap((name) => placesAbove(project.path, name)).filter((path) => view.disk.kindOf(path));
  const missingByFolder = new Map<string, string[]>();
  const folders = new Set<string>();
  const files = new Set([...view.survey.shared, ...view.settings, ...locks]);
  function take({ kind, entries, realPath }: Fact, path: string): void {
    if (entries && kind) folders.add(path);
    // A link may be pointed elsewhere while the file that it led to stays as it is.
    if (kind === 'file' && realPath && realPath !== path) files.add(path);
    if (kind || (isInstalled(path) && !MISSING_PACKAGE.test(path))) return;
    const folder = folderOf(path);
    if (IN_EVERY_FOLDER.test(path)) missingByFolder.set(folder, [...(missingByFolder.get(folder) ?? []), path]);
    else missing.add(path);
  }
  view.inputs.facts.forEach(take);
  project.configFile.inputs.facts.forEach(take);
  return { paths: pathsOf(files, missing, folders), known: new Set([...files, ...missing]), missingByFolder };
}

/** What a file's result rests on, given all that it imports at any depth, and what was read besides. */
export function groundsOf(project: Project, view: View, closure: readonly string[], trail: Trail): Grounds {
  const common = commons.get(view.survey) ?? commonOf(project, view);
  commons.set(view.survey, common);
  const above = new Set<string>();
  for (const file of closure) {
    if (view.disk.kindOf(file)) trail.add(file, true);
    if (isInstalled(file)) continue;
    for (let folder = folderOf(file); !above.has(folder); folder = folderOf(folder)) above.add(folder);
  }
  for (const folder of above) for (const path of common.missingByFolder.get(folder) ?? []) trail.add(path, false);
  const own = (paths: Iterable<string>): string[] => [...paths].filter((path) => !common.known.has(path));
  return { own: pathsOf(own(trail.files), own(trail.missing)), common: common.paths };
}
