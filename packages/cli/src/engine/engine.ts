import type { ParsedConfig } from '@wrapless/build';
import type { Checker, Compiled } from '@wrapless/compiler';
import type ts from 'typescript';

export type Config = ParsedConfig;

/** A file with call sites. */
export interface CompiledFile extends Compiled {
  fileName: string;
  text: string;
}

/** One of TypeScript's own diagnostics, as `tsc` would print it. */
export interface Fault {
  text: string;
  isError: boolean;
}

export type Stage = 'syntax' | 'options' | 'types' | 'declarations';

/** The program of one tsconfig, as the files were when it was opened. */
export interface Program {
  readonly checker: Checker;
  /** All that it has read, apart from TypeScript's library. */
  inputs(): string[];
  /** The TypeScript files that are neither declarations nor from a package. */
  sources(): string[];
  faults(stage: Stage): Fault[];
  /** Writes nothing. JavaScript has the changes made; declarations are those of the user's own text. */
  emit(changed: readonly CompiledFile[]): { outputs: Map<string, string>; faults: Fault[] };
  dispose(): void;
}

export interface Transpiled {
  code: string;
  map: string;
  syntaxError: { start: number; message: string } | undefined;
}

/** One installed TypeScript, in the part of `tsc`. Paths have forward slashes, as TypeScript's own do. */
export interface Engine {
  /** The numbers behind these differ between versions. */
  readonly enums: Pick<typeof ts, 'JsxEmit' | 'ModuleKind' | 'ScriptTarget'>;
  /** Throws a `ProjectError` if the file is broken. */
  readConfig(path: string): Config;
  open(config: Config): Program;
  transpile(text: string, fileName: string, options: ts.CompilerOptions): Transpiled;
  close(): void;
}

/** Whether to print with colours and context, which `tsc` decides in the same way. */
export const isPretty = ({ pretty }: ts.CompilerOptions): boolean =>
  typeof pretty === 'boolean' ? pretty : !!process.stdout.isTTY && !process.env.NO_COLOR;
