import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packed } from '../../harness/project.js';

/** One module of the build service, from the published files. */
export const moduleAt = (path) => createRequire(import.meta.url)(join(packed(), 'dist/cjs/service/src', path));

/** Compiles a file with a new compiler, as a new process would. Only a checker of TypeScript 7 is counted. */
export function buildOnce(dir, options = {}, file = 'src/main.ts') {
  const compiler = moduleAt('public.js').createCompiler(options, dir);
  const path = join(dir, file);
  let checkers = 0;
  const count = () => checkers++;
  subscribe('child_process', count);
  try {
    const result = compiler.transform(path, moduleAt('index.js').readText(path));
    return { ...result, checkers };
  } finally {
    unsubscribe('child_process', count);
    compiler.close();
  }
}

export const installed = (name, manifest, files) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, dependencies: { wrapless: '*' }, ...manifest }),
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, text])),
});
