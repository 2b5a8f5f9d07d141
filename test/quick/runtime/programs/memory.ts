// A million short-lived wrappers of every kind leave nothing behind.
import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { adapt, delegate, intercept, Wrapper, wrap } from 'wrapless';

setFlagsFromString('--expose-gc');
const collect: () => void = runInNewContext('gc');

class Cell {
  read = (): number => 1;
  each(visit: () => void): void {
    visit();
  }
}
class Decorated extends Wrapper<Cell> {}
const ignore = (): void => {};

function churn(rounds: number): number {
  for (let round = 0; round < rounds; round++) {
    const cell = new Cell();
    wrap<Cell>(cell, { before() {} }).each(ignore);
    if (round % 200 > 0) continue;
    wrap<Cell>(Object.assign(new Cell(), { [`key${rounds + round}`]: 1 }), { transparent: true }).read();
    new Decorated(cell).read();
    delegate<Cell>(() => cell).read();
    adapt(cell, { forward: ['each'] }).each(ignore);
    intercept(cell, { before() {} });
  }
  collect();
  return process.memoryUsage().heapUsed;
}

const warm = churn(100_000);
const grown = churn(1_000_000) - warm;
assert.ok(grown < 4_000_000, `the heap grew by ${grown} bytes`);

// A class keeps the first hooks of its call site only if they keep nothing else alive.
function wrapAndForget(): WeakRef<Cell> {
  const cell = new Cell();
  wrap<Cell>(cell, { before() {} }).each(() => void cell);
  return new WeakRef(cell);
}
const forgotten = wrapAndForget();
await new Promise((resolve) => setImmediate(resolve));
collect();
assert.equal(forgotten.deref(), undefined);
