// `@wrapless/runtime`: all that runs with the user's code, for a service or a library that ships no compiler.
import { readFileSync } from 'node:fs';
import { entries, manifestFields } from './entries.js';

const NAME = '@wrapless/runtime';

const WORKSPACES = ['runtime', 'hooks', 'toolkit'];
const isOurs = (path) => WORKSPACES.includes(path.split('/')[0]);

/** By this line the compiler knows which package a call came from, also through a barrel. */
const MARK = `// Part of ${NAME}.\n`;

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

const { version, keywords, license, type, sideEffects, main, types } = JSON.parse(read('package.json'));

function manifest() {
  return {
    name: NAME,
    version,
    description: 'The runtime, ready-made hooks and toolkit of wrapless, without its compiler.',
    keywords,
    license,
    type,
    sideEffects,
    main,
    types,
    ...manifestFields(entries.filter(({ module }) => isOurs(module))),
    files: ['dist'],
    publishConfig: { access: 'public' },
  };
}

/** The files of the package by their names, given those that the build has made for `dist`. */
export function runtimePackage(built) {
  const files = new Map([
    ['package.json', `${JSON.stringify(manifest(), null, 2)}\n`],
    ['README.md', read('packages/runtime/README.md').replaceAll('VERSION', version)],
    ['LICENSE', read('LICENSE')],
  ]);
  for (const [path, text] of built) {
    const name = path.replaceAll('\\', '/');
    if (name !== 'cjs/package.json' && !isOurs(name.replace(/^(esm|cjs)\//, ''))) continue;
    files.set(`dist/${name}`, name.endsWith('.d.ts') ? text + MARK : text);
  }
  return files;
}
