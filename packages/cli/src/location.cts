// CommonJS in both builds, so that it knows where it is.

/** The folder of the built command line: `dist/esm/cli/src` or `dist/cjs/cli/src`. */
export const ownFolder: string = __dirname;
