/** The text of a comment that has Istanbul, and Vitest's V8 provider, skip a declaration. Type strippers keep it. */
export const COVERAGE_HINT = ' istanbul ignore next -- @preserve ';
