// CommonJS in both builds, so that it can load a dependency on first use, and at once.

/**
 * Loads one of our own dependencies, or a file by its absolute path. It must have a CommonJS build: on Node 20, the
 * imports of a required ES module pass by Yarn's Plug'n'Play. That keeps magic-string at 0.30.
 */
export const load = (name: string): any => require(name);

/** The path of a module as seen from wrapless itself. */
export const resolveOwn = (name: string): string => require.resolve(name);

/** The version of wrapless. The path is the one from the built file. */
export const ownVersion = (): string => require('../../../../package.json').version;

/** The folder of this build of wrapless, which is the one of ES modules or the one of CommonJS. */
export const builtFolder: string = `${__dirname}/../..`;
