import type { Compiled } from '@wrapless/compiler';
import type ts from 'typescript';

/** A file with call sites. */
export interface CompiledFile extends Compiled {
  fileName: string;
  text: string;
}

/** A diagnostic as it is printed. */
export interface Fault {
  text: string;
  isError: boolean;
}

export interface Output {
  text: string;
  /** The file that it was made from. */
  source: string | undefined;
}

export type Stage = 'syntax' | 'options' | 'types' | 'declarations';

/** A program in the part of `tsc`. Where `only` is given, the work is limited to those files. */
export interface Emitter {
  /** Those of the files that did not come in as part of a package. */
  ownAmong(fileNames: readonly string[]): string[];
  faults(stage: Stage, only: readonly string[] | undefined): Fault[];
  /** Writes nothing. JavaScript has the changes made; declarations are those of the user's own text. */
  emit(
    changed: readonly CompiledFile[],
    only: readonly string[] | undefined,
  ): { outputs: Map<string, Output>; faults: Fault[] };
}

/** Whether to print with colours and context, which `tsc` decides in the same way. */
export const isPretty = ({ pretty }: ts.CompilerOptions): boolean =>
  typeof pretty === 'boolean' ? pretty : !!process.stdout.isTTY && !process.env.NO_COLOR;
