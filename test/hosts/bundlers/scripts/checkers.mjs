import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import './note-checkers.cjs';

writeFileSync('checkers.txt', '');
// A thread takes its preloads from here.
process.env.NODE_OPTIONS = '--require ./note-checkers.cjs';

/** The id of every process of TypeScript 7 that this one has started, from any thread. */
export const checkers = () => readFileSync('checkers.txt', 'utf8').split('\n').filter(Boolean).map(Number);

function isRunning(id) {
  try {
    return process.kill(id, 0);
  } catch {
    return false;
  }
}

/** Prints the findings once there is nothing left to do, before any handler of `exit` can tidy up. */
export function report(findings) {
  process.once('beforeExit', async () => {
    for (let tries = 0; tries < 100 && checkers().some(isRunning); tries++) await sleep(100);
    const running = checkers().filter(isRunning).length;
    console.log(`\n${JSON.stringify({ ...findings, checkers: { started: checkers().length, running } })}`);
  });
}
