import bunPlugin from '@wrapless/bundlers/bun';
import { optionsFromEnvironment } from './environment.ts';
import { hookNode } from './node-hooks.ts';

declare const Bun: { plugin(plugin: object): void };

/** A program may have two copies of wrapless, and ask for both. */
const REGISTERED = Symbol.for('wrapless.register');

if (process.versions.deno) {
  throw new Error(
    'wrapless/register cannot run under Deno, which loads no module from inside a hook, as the compiler has to. ' +
      'Run `wrapless build`, then give Deno its output.',
  );
}

if (!(REGISTERED in process)) {
  const options = optionsFromEnvironment();
  Object.defineProperty(process, REGISTERED, { value: true });
  // Bun has Node's hooks by name, but never calls them.
  if (process.versions.bun) Bun.plugin(bunPlugin(options));
  else hookNode(options);
}
