import { EventEmitter, once } from 'node:events';
import { createServer } from 'vite';
import wrapless from 'wrapless/vite';
import { report } from './checkers.mjs';
import { baseWith, editUntil } from './edits.mjs';

// The types are in `src`, outside the root, where Vite watches nothing by itself.
const server = await createServer({
  root: 'web',
  logLevel: 'silent',
  plugins: [wrapless({ tsconfig: '../tsconfig.json' })],
  server: { middlewareMode: true, ws: false, preTransformRequests: false },
  optimizeDeps: { noDiscovery: true },
});
const { client, ssr } = server.environments;
const browser = new EventEmitter();
client.hot.send = (message) => browser.emit('message', message);

const request = (environment, url) =>
  environment.transformRequest(url).then(
    ({ code }) => code,
    ({ message }) => message,
  );

async function edit(path, text) {
  const [{ type, updates }] = await editUntil(path, text, once(browser, 'message'));
  return { type, updated: updates?.map((each) => each.path), code: await request(client, '/site.ts') };
}

await request(client, '/page.ts');
const broken = await request(client, '/site.ts');
const created = await edit('web/late.ts', 'export interface Late { late(): void }');
await request(client, '/widget.ts');
await request(ssr, '/site.ts');
const hot = await edit('web/widget.ts', 'export const widget = 2; import.meta.hot.accept();');
const changed = await edit('src/base.ts', baseWith('second'));
const onServer = await request(ssr, '/site.ts');
const augmentation = "export {};\ndeclare module './late.js' { interface Late { added(): void } }";
report({
  augmented: await edit('web/augmentation.ts', augmentation),
  broken,
  created,
  hot,
  changed,
  onServer,
  modules: [...client.moduleGraph.fileToModulesMap.keys()],
  watched: Object.keys(server.watcher.getWatched()),
});
await server.close();
