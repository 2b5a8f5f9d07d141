import { EventEmitter, once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { startVitest } from 'vitest/node';
import { report } from './checkers.mjs';
import { baseWith, editUntil } from './edits.mjs';

const runs = new EventEmitter();
const reporter = {
  onUserConsoleLog: ({ content }) => runs.emit('printed', content.trim()),
  onWatcherStart: () => runs.emit('idle'),
};
const printed = async () => (await once(runs, 'printed'))[0];
const start = (watch) => startVitest('test', [], { watch, reporters: [reporter] });

const [first] = await Promise.all([printed(), start(false)]);
writeFileSync('src/base.ts', baseWith('second'));
const [withWarmCache, vitest] = await Promise.all([printed(), start(true), once(runs, 'idle')]);
const [rerun] = await Promise.all([editUntil('src/base.ts', baseWith('third'), printed()), once(runs, 'idle')]);
report({ first, withWarmCache, rerun });
await vitest.close();
