// CommonJS in both builds, so that it knows where it is.
const { join }: typeof import('node:path') = require('node:path');

/** The built `wrapless/loader`. By path, since a bundler would look for the name from the project's root. */
export const loaderPath: string = join(__dirname, '..', '..', '..', 'cjs', 'loader.js');
