/** The options that decide what a file compiles to. Those that users give hold these, and more for the build. */
export interface Options {
  fallback?: 'allow' | 'warn' | 'error' | undefined;
  warnings?: 'warn' | 'error' | undefined;
  inlineHooks?: boolean | undefined;
  checks?: boolean | undefined;
  /** For debugging the compiler: told the code of a site's class after each pass. `site` is the offset of the site. */
  onPass?: ((site: number, pass: string, code: string) => void) | undefined;
}
