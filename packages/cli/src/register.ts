// `node --import wrapless/register app.ts` runs TypeScript, with a class for each call site.
import nodeModule from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { optionsFromEnvironment } from './loader/environment.ts';
import { inThreadHooks } from './loader/in-thread-hooks.ts';
import { Loader } from './loader/loader.ts';
import { hookRequire } from './loader/require-hook.ts';
import { ownFolder } from './location.cts';

/** `import` and `require` load different copies of this file, and a program may ask for both. */
const REGISTERED = Symbol.for('wrapless.register');

if (!(REGISTERED in process)) {
  const options = optionsFromEnvironment();
  Object.defineProperty(process, REGISTERED, { value: true });
  process.setSourceMapsEnabled(true);
  const loader = new Loader(options);
  if (typeof nodeModule.registerHooks === 'function') {
    nodeModule.registerHooks(inThreadHooks(loader));
  } else {
    hookRequire(loader);
    nodeModule.register(pathToFileURL(join(ownFolder, 'loader', 'worker-hooks.js')), { data: options });
  }
}
