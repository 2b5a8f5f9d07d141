import { isInstalled } from '@wrapless/compiler';
import { isSource } from '../disk/paths.ts';
import { isRuntime } from '../prefilter/origins.ts';
import type { Program } from '../typescript/toolchain.ts';
import type { View } from './view.ts';

/** A rebuild asks about this many files or fewer. */
const FEW_FILES = 3;
/** Each batch has this many files for each that has been asked about, so little is read in vain. */
const GROWTH = 16;
const MOST_FILES = 256;

interface Progress {
  asked: number;
  /** The files that import wrapless, and that the checker has not been told of. */
  ahead?: Set<string>;
}

const progress = new WeakMap<Program, Progress>();

function importersOfRuntime({ survey, disk }: View): Set<string> {
  const isOwn = (file: string): boolean => isSource(file) && !isInstalled(file);
  return new Set(survey.files.filter((file) => isOwn(file) && disk.text(file)?.outline.specifiers?.some(isRuntime)));
}

/**
 * Hosts ask about one file at a time. Once that looks like a whole build, a checker in another process is told of
 * the files that will follow, so that they share their round trips.
 */
export function lookAhead(view: View, fileName: string): void {
  const { program } = view;
  const state = progress.get(program) ?? { asked: 0 };
  progress.set(program, state);
  if (!program.checker.prefetchFiles || ++state.asked <= FEW_FILES) return;
  const ahead = (state.ahead ??= importersOfRuntime(view));
  if (!ahead.delete(fileName)) return;
  const batch = [fileName, ...[...ahead].slice(0, Math.min(GROWTH * state.asked, MOST_FILES))];
  for (const file of batch) ahead.delete(file);
  program.checker.prefetchFiles(batch);
  view.graph.closureOf(batch);
}
