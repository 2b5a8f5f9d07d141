import assert from 'node:assert/strict';
import { metrics } from '@opentelemetry/api';
import { instrument } from 'wrapless';
import { timed } from 'wrapless/hooks';

const histogram = metrics.getMeter('shop').createHistogram('call.duration', { unit: 'ms' });
const seen: object[] = [];
const timing = timed(({ duration, ...labels }) => {
  histogram.record(duration, labels);
  seen.push(labels);
});

await instrument({ orders: { place: async () => 1 } }, [timing]).orders.place();
assert.deepEqual(seen, [{ path: 'orders.place', outcome: 'ok' }]);
