// CommonJS in both builds, so that it knows where it is.

/** The folder of the built command line: `dist/esm/cli/src` or `dist/cjs/cli/src`. */
export const ownFolder: string = __dirname;

/** Loads a module of this workspace from one of the two builds, whichever this one is. */
export const requireFrom = (build: 'esm' | 'cjs', path: string): unknown =>
  require(`../../../${build}/cli/src/${path}`);
