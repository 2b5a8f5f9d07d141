import assert from 'node:assert/strict';
import type { Hooks } from 'wrapless';

/** A use of a client, how many requests it makes, and all that the hooks see of it, in order. */
export type Step<T> = [use: (client: T) => unknown, requests: number, ...seen: string[]];

export interface Trial<T> {
  /** Makes a client whose transport notes each request in `sent`. */
  make(sent: unknown[]): T | Promise<T>;
  hook(client: T, hooks: Hooks): T;
  steps: Record<string, Step<T>>;
  close?(client: T): unknown;
}

const noting = (seen: string[]): Hooks => ({
  after: (call) => void seen.push(call.path),
  error: (call) => void seen.push(`${call.path} failed`),
  eachItem: () => void seen.push('item'),
  afterItems: (_call, error) => void seen.push(error ? 'cut off' : 'ended'),
});

async function walk<T>({ make, steps, close }: Trial<T>, dress: (client: T, hooks: Hooks) => T) {
  const [sent, seen]: [unknown[], string[]] = [[], []];
  const bare = await make(sent);
  const client = dress(bare, noting(seen));
  const records = [];
  for (const [use] of Object.values(steps)) {
    let outcome: { value: unknown } | { failure: string };
    try {
      outcome = { value: await use(client) };
    } catch (error) {
      outcome = { failure: `${(error as Error).constructor.name}: ${(error as Error).message}` };
    }
    // A query that was started twice, or by no one, gets the time to show.
    await new Promise((resolve) => setTimeout(resolve, 2));
    records.push({ outcome, sent: sent.splice(0), seen: seen.splice(0) });
  }
  await close?.(bare);
  return records;
}

/** Takes the steps on a bare client and on an instrumented one, which must give and send the same. */
export async function compare<T>(trial: Trial<T>): Promise<void> {
  const bare = await walk(trial, (client) => client);
  const hooked = await walk(trial, trial.hook);
  const faults = Object.entries(trial.steps).flatMap(([name, [, requests, ...seen]], index) => {
    const { outcome, sent } = bare[index];
    try {
      assert.equal('failure' in outcome, name.includes('fail'), `bare, it gives ${JSON.stringify(outcome)}`);
      assert.equal(sent.length, requests, `bare, it sends ${JSON.stringify(sent)}`);
      assert.deepEqual(hooked[index], { outcome, sent, seen });
      return [];
    } catch (error) {
      return `${name}: ${(error as Error).message}`;
    }
  });
  if (faults.length > 0) throw new Error(faults.join('\n\n'));
}

export async function collect<Item>(items: AsyncIterable<Item>, most = Infinity): Promise<Item[]> {
  const taken: Item[] = [];
  for await (const item of items) if (taken.push(item) >= most) break;
  return taken;
}
