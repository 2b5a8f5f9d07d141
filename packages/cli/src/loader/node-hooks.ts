import nodeModule from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread, parentPort } from 'node:worker_threads';
import type { Options } from '@wrapless/service';
import { ownFolder } from '../location.cts';
import { inThreadHooks } from './in-thread-hooks.ts';
import { Loader } from './loader.ts';
import { hookRequire } from './require-hook.ts';
import { portTo, watchOfNode } from './watch-mode.ts';

export function hookNode(options: Options): void {
  process.setSourceMapsEnabled(true);
  const watch = watchOfNode();
  const loader = new Loader(options, watch);
  if (typeof nodeModule.registerHooks === 'function') {
    nodeModule.registerHooks(inThreadHooks(loader));
    return;
  }
  hookRequire(loader);
  // `--require` also runs in the thread of the hooks, which gets them from the main thread.
  const isThreadOfHooks = !isMainThread && !parentPort;
  if (isThreadOfHooks) return;
  const watchPort = watch && portTo(watch);
  nodeModule.register(pathToFileURL(join(ownFolder, 'loader', 'worker-hooks.js')), {
    data: { options, watchPort },
    transferList: watchPort ? [watchPort] : [],
  });
}
