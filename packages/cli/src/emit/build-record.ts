import { readFileSync } from 'node:fs';
import { hashOf, portableJson, type View } from '@wrapless/service';
import type { Output } from './emitter.ts';

interface Line {
  /** Of the file's text, and of which files it imports. */
  print: string;
  /** The hash of each file that was made from it. */
  outputs: [path: string, hash: string][];
  warnings: string[];
}

/** What the last build of a project without errors read and wrote. Paths are relative to the tsconfig. */
export interface BuildRecord {
  /** Of all that the program read. */
  whole: string;
  /** Of all that bears on every file: options, manifests and global types. */
  common: string;
  lines: Record<string, Line>;
}

function hashOfFile(path: string): string | undefined {
  try {
    return hashOf(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

const wholeOf = (view: View): string => view.survey.id + view.digestOf(view.survey.files);

/** Whether the program is in all things the one that was built. */
export const isSameProgram = (view: View, { whole }: BuildRecord): boolean => whole === wholeOf(view);

function commonOf(view: View): string {
  const { config, settings, shelf } = view;
  // Without `rootDir`, where each output goes depends on where all the sources are.
  const layout = config.options.rootDir ? [] : config.fileNames;
  return hashOf([
    portableJson([config.options, layout, settings], shelf.root),
    view.digestOf(settings),
    view.sharedDigest,
  ]);
}

function printsOf(view: View): string[] {
  const { files } = view.survey;
  const { relative } = view.shelf.root;
  return view.graph
    .importsOf(files)
    .map((imports, index) => hashOf([view.digestOf(files.slice(index, index + 1)), imports.map(relative)]));
}

/**
 * The files to check and emit again, or nothing if that is all of them. Those are the ones that have changed, all
 * that import them at any depth, and those whose output is not as it was left.
 */
export function outdatedFiles(view: View, record: BuildRecord): string[] | undefined {
  const { files } = view.survey;
  const { absolute, relative } = view.shelf.root;
  const lineOf = (file: string): Line | undefined => record.lines[relative(file)];
  const damaged = files.filter((file) =>
    lineOf(file)?.outputs.some(([path, hash]) => hashOfFile(absolute(path)) !== hash),
  );
  if (isSameProgram(view, record)) return damaged;
  if (record.common !== commonOf(view)) return undefined;
  const prints = printsOf(view);
  const changed = files.filter((file, index) => lineOf(file)?.print !== prints[index]);
  return [...new Set([...view.graph.reachOf(changed, files), ...damaged])];
}

/** The warnings of the files that are not built again. */
export function keptWarnings(view: View, { lines }: BuildRecord, outdated: readonly string[]): string[] {
  const rebuilt = new Set(outdated);
  return view.survey.files.flatMap((file) =>
    rebuilt.has(file) ? [] : (lines[view.shelf.root.relative(file)]?.warnings ?? []),
  );
}

export interface Built {
  /** The files that were built, or nothing for all. */
  only: readonly string[] | undefined;
  outputs: ReadonlyMap<string, Output>;
  warnings: ReadonlyMap<string, string[]>;
}

export function nextRecord(view: View, last: BuildRecord | undefined, { only, outputs, warnings }: Built): BuildRecord {
  const { relative } = view.shelf.root;
  const rebuilt = new Set(only ?? view.survey.files);
  const prints = printsOf(view);
  const lines: BuildRecord['lines'] = {};
  for (const [index, file] of view.survey.files.entries()) {
    const kept = rebuilt.has(file) ? undefined : last?.lines[relative(file)];
    lines[relative(file)] = kept ?? { print: prints[index] as string, outputs: [], warnings: warnings.get(file) ?? [] };
  }
  for (const [path, { text, source = '' }] of outputs)
    lines[relative(source)]?.outputs.push([relative(path), hashOf(text)]);
  return { whole: wholeOf(view), common: commonOf(view), lines };
}
