import { dirname, resolve } from 'node:path';
import type { Checker } from '@wrapless/compiler';
import type ts from 'typescript';
import { normalise } from './paths.ts';

export interface Config {
  /** None for a file that no tsconfig covers. */
  path: string | undefined;
  fileNames: readonly string[];
  /** The paths of the referenced tsconfig files. */
  references: readonly string[];
  /** When the tsconfig and its folders were read. */
  readAt: number;
}

/** The files of a program, and how they hang together. */
export interface ProgramFiles {
  /** The files outside TypeScript's own library. */
  fileNames(): readonly string[];
  /** The tsconfig, and those that it extends. */
  configFileNames(): readonly string[];
  /** For each file, the files that it imports or references. */
  importsOf(fileNames: readonly string[]): string[][];
}

/** One program, kept up to date by its project. */
export interface Program extends ProgramFiles {
  readonly checker: Checker;
  /** Reads these files again, and from now on sees `overlay` in place of that one file's text on disk. */
  update(changed: readonly string[], overlay: Overlay | undefined): void;
  /** Takes in files that the tsconfig does not list, and drops the overlay. */
  setExtraFiles(fileNames: readonly string[]): void;
  dispose(): void;
}

export interface Overlay {
  fileName: string;
  text: string;
}

/** One installed TypeScript. Paths have forward slashes here, as TypeScript's own do. */
export interface Toolchain {
  /** Throws a `ProjectError` if the file is broken. */
  readConfig(path: string): Config;
  createProgram(config: Config, extraFiles: readonly string[], overlay: Overlay | undefined): Program;
  close(): void;
}

/** The options for a file without a tsconfig, in the syntax of one. */
export const DEFAULT_OPTIONS = {
  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
  jsx: 'preserve',
  strict: true,
  allowImportingTsExtensions: true,
  noEmit: true,
};

/** The files named by `/// <reference path>`. */
export const referencedFiles = (file: ts.SourceFile): string[] =>
  file.referencedFiles.map(({ fileName }) => normalise(resolve(dirname(file.fileName), fileName)));
