// How `fromData` scales: loading against JSON.parse, and matching against a scan with Node's deep equality.
import { cpus } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { fromData } from 'wrapless/data';

/** The median of several runs, in milliseconds. */
function time(run) {
  const times = Array.from({ length: 7 }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[3];
}

function measure(count) {
  const find = Array.from({ length: count }, (_, id) => ({
    args: [{ id }],
    returns: { name: `item ${id}`, tags: ['a', 'b'] },
  }));
  const text = JSON.stringify({ Shop: { methods: { find } } });
  const data = JSON.parse(text);
  const parse = time(() => JSON.parse(text));
  const load = time(() => fromData(data));

  const shop = new (fromData(data).Shop)();
  const last = { id: count - 1 };
  if (shop.find(last).name !== `item ${last.id}`) throw new Error('The wrong row matched');
  const match = time(() => shop.find(last));
  const scan = time(() => find.find((row) => isDeepStrictEqual(row.args, [last])));
  return {
    rows: count,
    'load ms': +load.toFixed(1),
    'load / JSON.parse': +(load / parse).toFixed(2),
    'last row ms': +match.toFixed(2),
    'ns a row': Math.round((match * 1e6) / count),
    'match / isDeepStrictEqual': +(match / scan).toFixed(2),
  };
}

measure(10_000);
console.log(`Node ${process.version}, ${cpus()[0]?.model.trim()}`);
console.table([1_000, 10_000, 100_000].map(measure));
