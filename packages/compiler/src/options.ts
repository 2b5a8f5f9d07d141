/** The options that decide what a file compiles to. Those that users give hold these, and more for the build. */
export interface Options {
  fallback?: 'allow' | 'warn' | 'error' | undefined;
  warnings?: 'warn' | 'error' | undefined;
  inlineHooks?: boolean | undefined;
  checks?: boolean | undefined;
}
