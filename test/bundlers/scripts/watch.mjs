import { EventEmitter, on } from 'node:events';
import { readFileSync } from 'node:fs';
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
});
await stop();
