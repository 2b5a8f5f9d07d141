// Every start of every host loads the build service and the compiler. As one file each, they load several times faster.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';

const INDEXES = ['compiler/src/index.js', 'service/src/index.js'];
/** An entry point whose declarations must not lead through the index, as its code now does. */
const PUBLIC = 'service/src/public.js';

async function joined(modules, index) {
  function resolve({ path, importer, kind }) {
    if (kind === 'entry-point') return { path, namespace: 'packages' };
    if (!path.startsWith('.')) return { path, external: true };
    const name = posix.join(posix.dirname(importer), path);
    if (name.endsWith('.js') && !INDEXES.includes(name)) return { path: name, namespace: 'packages' };
    const relative = posix.relative(posix.dirname(index), name);
    return { path: relative.startsWith('.') ? relative : `./${relative}`, external: true };
  }
  function setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, resolve);
    onLoad({ filter: /./ }, ({ path }) => ({ contents: modules.get(path) }));
  }
  const plugins = [{ name: 'built', setup }];
  const { outputFiles } = await build({ entryPoints: [index], bundle: true, format: 'esm', write: false, plugins });
  return outputFiles[0].text;
}

/** Replaces the ES modules of those two workspaces by their indexes. `modules` has each text by its name in `dist/esm`. */
export async function joinModules(modules) {
  const texts = await Promise.all(INDEXES.map((index) => joined(modules, index)));
  const isJoined = (name) => name.endsWith('.js') && INDEXES.some((index) => name.startsWith(posix.dirname(index)));
  for (const name of modules.keys()) if (isJoined(name) && name !== PUBLIC) modules.delete(name);
  modules.set(PUBLIC, modules.get(PUBLIC).replace(/(?<=from ['"])\.\/[^'"]+/g, './index.js'));
  for (const [at, index] of INDEXES.entries()) modules.set(index, texts[at]);
}

const PRINTER = 'compiler/src/print/esrap.cjs';

/** Puts esrap and its one dependency into the module that imports it, with their licences. */
export async function bundlePrinter(modules, root) {
  const licenceOf = (name) => `/*! ${name}\n\n${readFileSync(join(root, 'node_modules', name, 'LICENSE'), 'utf8')}*/`;
  const { outputFiles } = await build({
    stdin: { contents: modules.get(PRINTER), resolveDir: root },
    absWorkingDir: root,
    banner: { js: ['esrap', '@jridgewell/sourcemap-codec'].map(licenceOf).join('\n') },
    bundle: true,
    format: 'cjs',
    platform: 'node',
    write: false,
  });
  modules.set(PRINTER, outputFiles[0].text);
}
