// The entry points of the published package. `npm run entries` writes them into package.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The name after `wrapless/`, the module under packages/, and `plugin` where `require` gives its default export. */
const TABLE = [
  ['', 'runtime/src/index'],
  ['helpers', 'runtime/src/helpers'],
  ['compiler', 'service/src/public'],
  ['transformer', 'transformer/src/index', 'plugin'],
  ['babel', 'babel-plugin/src/index', 'plugin'],
  ['jest', 'babel-plugin/src/jest', 'plugin'],
  ['vite', 'bundlers/src/vite', 'plugin'],
  ['rollup', 'bundlers/src/rollup', 'plugin'],
  ['rolldown', 'bundlers/src/rolldown', 'plugin'],
  ['esbuild', 'bundlers/src/esbuild', 'plugin'],
  ['webpack', 'bundlers/src/webpack', 'plugin'],
  ['rspack', 'bundlers/src/rspack', 'plugin'],
  ['loader', 'bundlers/src/loader', 'plugin'],
  ['bun', 'bundlers/src/bun', 'plugin'],
  ['next', 'frameworks/src/next', 'plugin'],
  ['nest', 'frameworks/src/nest'],
  ['eslint', 'eslint-plugin/src/index', 'plugin'],
  ['register', 'cli/src/register'],
  ['hooks', 'hooks/src/index'],
  ['plugins', 'toolkit/src/plugins/index'],
  ['plugins/node', 'toolkit/src/plugins/node'],
  ['variant', 'toolkit/src/variant/index'],
  ['data', 'toolkit/src/data/index'],
  ['data/node', 'toolkit/src/data/node'],
];

export const entries = TABLE.map(([name, module, kind]) => ({ name, module, isPlugin: kind === 'plugin' }));

/** The fields of package.json that follow from these entries, by default all. */
export function manifestFields(listed = entries) {
  const target = (path) => ({ types: `./dist/${path}.d.ts`, default: `./dist/${path}.js` });
  const exports = {};
  const typesByName = {};
  for (const { name, module, isPlugin } of listed) {
    const required = target(`cjs/${isPlugin ? name : module}`);
    exports[name ? `./${name}` : '.'] = { import: target(`esm/${module}`), require: required };
    if (name) typesByName[name] = [required.types];
  }
  return { exports: { ...exports, './package.json': './package.json' }, typesVersions: { '*': typesByName } };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const path = new URL('../package.json', import.meta.url);
  const manifest = { ...JSON.parse(readFileSync(path, 'utf8')), ...manifestFields() };
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
}
