// `@wrapless/runtime`: the runtime alone, for a library that publishes compiled code.
import { readFileSync } from 'node:fs';
import { manifestFields } from './entries.js';

const NAME = '@wrapless/runtime';

/** By this line the compiler knows which package a call came from, also through a barrel. */
const MARK = `// Part of ${NAME}.\n`;

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

function manifest() {
  const { version, keywords, license, type, sideEffects, main, types } = JSON.parse(read('package.json'));
  const { exports, typesVersions } = manifestFields();
  return {
    name: NAME,
    version,
    description: 'The runtime of wrapless without its compiler, for libraries that publish compiled code.',
    keywords,
    license,
    type,
    sideEffects,
    main,
    types,
    exports: Object.fromEntries(['.', './helpers', './package.json'].map((path) => [path, exports[path]])),
    typesVersions: { '*': { helpers: typesVersions['*'].helpers } },
    files: ['dist'],
    publishConfig: { access: 'public' },
  };
}

/** The files of the package by their names, given those that the build has made for `dist`. */
export function runtimePackage(built) {
  const files = new Map([
    ['package.json', `${JSON.stringify(manifest(), null, 2)}\n`],
    ['README.md', read('packages/runtime/README.md')],
    ['LICENSE', read('LICENSE')],
  ]);
  for (const [path, text] of built) {
    const name = path.replaceAll('\\', '/');
    if (!/^(esm|cjs)\/(runtime\/|package\.json$)/.test(name)) continue;
    files.set(`dist/${name}`, name.endsWith('.d.ts') ? text + MARK : text);
  }
  return files;
}
