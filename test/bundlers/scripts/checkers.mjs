import { subscribe } from 'node:diagnostics_channel';

const children = [];
subscribe('child_process', (message) => children.push(message.process));

/** Every process of TypeScript 7 that this one has started. */
export const checkers = () => children.filter(({ spawnargs }) => spawnargs.includes('--api'));

/** Prints the findings once there is nothing left to do, before any handler of `exit` can tidy up. */
export function report(findings) {
  process.once('beforeExit', () => {
    const running = checkers().filter(({ killed }) => !killed).length;
    console.log(`\n${JSON.stringify({ ...findings, checkers: { started: checkers().length, running } })}`);
  });
}
