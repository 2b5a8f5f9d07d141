import { EventEmitter, on } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { watch } from './bundler.mjs';
import { report } from './checkers.mjs';
import { age, baseWith, editUntil } from './edits.mjs';

const builds = new EventEmitter();

async function built(isAwaited) {
  for await (const [outcome] of on(builds, 'built')) if (isAwaited(outcome)) return outcome;
}
const edit = (text, expected) =>
  editUntil(
    'src/base.ts',
    text,
    built((outcome) => outcome.includes(expected)),
  );

async function install() {
  await edit("export type { Base } from 'late';", 'WL1001');
  const rebuilt = built((outcome) => outcome.includes('installed('));
  mkdirSync('node_modules/late');
  writeFileSync('node_modules/late/package.json', '{}');
  writeFileSync('node_modules/late/index.d.ts', baseWith('installed'));
  return editUntil('package-lock.json', '{ "packages": {} }', rebuilt);
}

writeFileSync('package-lock.json', '{}');
age('src');
const first = built(() => true);
const stop = await watch({ input: { main: 'src/main.ts' } }, (errors) =>
  builds.emit('built', errors ?? readFileSync('out/main.js', 'utf8')),
);
report({
  broken: await first,
  mended: await edit(baseWith('mended'), 'mended('),
  changed: await edit(baseWith('changed'), 'changed('),
  brokenAgain: await edit('export interface Base extends Gone {}', 'Gone'),
  mendedAgain: await edit(baseWith('again'), 'again('),
  installed: await install(),
});
await stop();
