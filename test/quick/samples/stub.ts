import assert from 'node:assert/strict';
import { stub } from 'wrapless/data';

interface Rates {
  readonly base: string;
  rate(currency: string): Promise<number>;
  refresh(): void;
}

const rates = stub<Rates>({
  base: { value: 'USD' },
  rate: [{ args: ['EUR'], resolves: 2 }, { rejects: new RangeError('Unknown currency') }],
});

assert.equal(await rates.rate('EUR'), 2);
await assert.rejects(rates.rate('XXX'), RangeError);
assert.throws(() => rates.refresh(), /stub\.refresh\(\) is not stubbed/);
assert.equal(JSON.stringify(rates), '{"base":"USD"}');
