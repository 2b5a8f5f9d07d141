import { SET_UP } from './fallback/set-up.ts';

/**
 * Checks that the build compiles this file. The compiler removes the call. If the file was not compiled, it throws an
 * error that explains the set-up. It proves nothing about other files.
 *
 * @example
 * assertCompiled(); // once, at the top of the program's entry point
 *
 * @wrapless assertCompiled
 */
export function assertCompiled(): void {
  throw new Error(`wrapless: assertCompiled() ran, so this file was not compiled. ${SET_UP}`);
}
