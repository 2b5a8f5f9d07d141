import { resolve } from 'node:path';
import { checkOptions, type Options } from '@wrapless/build';

/** `--import` takes no arguments, and the environment also reaches workers and child processes. */
export function optionsFromEnvironment(): Options {
  const { WRAPLESS_FALLBACK: fallback, WRAPLESS_TSCONFIG: tsconfig } = process.env;
  // Resolved now, because the program may change the working directory.
  return checkOptions({ fallback: fallback || undefined, tsconfig: tsconfig ? resolve(tsconfig) : undefined });
}
