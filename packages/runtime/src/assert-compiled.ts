import { SET_UP } from './fallback/set-up.ts';

/**
 * Makes sure that the build compiles this file. It compiles to nothing. Uncompiled, it throws and says how to set up.
 *
 * @example
 * assertCompiled(); // once, at the top of the program's entry point
 *
 * @wrapless assertCompiled
 */
export function assertCompiled(): void {
  throw new Error(`wrapless: assertCompiled() ran, so this file was not compiled. ${SET_UP}`);
}
