// One layer over both kinds of TypeScript. It reads the disk only through the readers that it is given.
import { relative } from 'node:path';
import { type Checker, catalogue, type NativeModule, ProjectError } from '@wrapless/compiler';
import type ts from 'typescript';
import type { Inputs } from '../disk/inputs.ts';
import type { Api, Project, Snapshot } from './native-api.ts';

/** A tsconfig as the project's own TypeScript reads it. It is plain data. */
export interface Config {
  /** For files that no tsconfig covers, where one would be. */
  path: string;
  fileNames: readonly string[];
  /** The paths of the referenced tsconfig files. */
  references: readonly string[];
  options: ts.CompilerOptions;
  /** The numbers behind these differ between versions. */
  enums: Pick<typeof ts, 'JsxEmit' | 'ModuleKind' | 'ScriptTarget'>;
}

/** A program for `'emit'` can also stand in for `tsc`, which costs a little more. */
export type Purpose = 'types' | 'emit';

/** The files of a program, and how they hang together. */
export interface ProgramFiles {
  /** The files outside TypeScript's own library, in the program's order. */
  fileNames(): readonly string[];
  /** Those that may add to the types of others without being imported: scripts and augmentations. */
  globalFiles(): readonly string[];
  /** For each file, the files that the checker reads for its imports. */
  importsOf(fileNames: readonly string[]): string[][];
}

/** A file that the tsconfig does not bring in, or whose text is not the one on disk. */
export interface Guest {
  fileName: string;
  text: string;
  isInProgram: boolean;
}

/** TypeScript's own objects, for the command line, which checks and emits as `tsc` does. */
export type Internals =
  | { kind: 'classic'; typescript: typeof ts; program: ts.Program; host: ts.CompilerHost }
  | { kind: 'native'; module: NativeModule; api: Api; snapshot: Snapshot; project: Project };

/** One state of one program. A program that is made from it leaves it as it is. */
export interface Program extends ProgramFiles {
  readonly checker: Checker;
  readonly internals: Internals;
  /** With these files read again. No file may have come or gone since this program was made. */
  withEdits(fileNames: readonly string[]): Program;
  withGuest(guest: Guest, inputs: Inputs): Program;
  dispose(): void;
}

export interface Transpiled {
  code: string;
  map: string;
  syntaxError: { start: number; message: string } | undefined;
}

/** One installed TypeScript. Paths have forward slashes here, as TypeScript's own do. */
export interface Toolchain {
  /** Throws a `ProjectError` if the file is broken. Where there is no such file, it gives the default options. */
  readConfig(path: string, inputs: Inputs): Config;
  open(config: Config, inputs: Inputs, purpose: Purpose): Program;
  transpile(text: string, fileName: string, options: ts.CompilerOptions): Transpiled;
  close(): void;
}

/** The settings for a file without a tsconfig, in the syntax of one. */
export const DEFAULT_CONFIG = {
  compilerOptions: {
    target: 'esnext',
    module: 'preserve',
    moduleResolution: 'bundler',
    jsx: 'preserve',
    strict: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    types: ['*'],
  },
  files: [],
};

export const brokenConfig = (path: string, message: string): ProjectError =>
  new ProjectError(catalogue.brokenConfig(relative('', path), message));

/** "No inputs were found" and its like are faults for `tsc`, but the options still hold. */
export const isConfigFault = ({ code }: { code: number }): boolean => code !== 18002 && code !== 18003;

export const enumsOf = ({ JsxEmit, ModuleKind, ScriptTarget }: Config['enums']): Config['enums'] => ({
  JsxEmit: { ...JsxEmit },
  ModuleKind: { ...ModuleKind },
  ScriptTarget: { ...ScriptTarget },
});

/** The names in a folder as TypeScript wants them. */
export const splitEntries = (entries: readonly string[]): { files: string[]; directories: string[] } => ({
  files: entries.filter((name) => !name.endsWith('/')),
  directories: entries.flatMap((name) => (name.endsWith('/') ? name.slice(0, -1) : [])),
});

/** The compiler imports this itself for JSX, under no name that the file shows. */
export const isJsxRuntime = (fileName: string): boolean => /\/jsx(-dev)?-runtime[./]/.test(fileName);
