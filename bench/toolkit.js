// How the toolkit grows: `node --expose-gc bench/toolkit.js`. Each size is ten times the one before.
import { cpus } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { fromData } from 'wrapless/data';
import { loadPlugin } from 'wrapless/plugins';

/** The median of several runs, in milliseconds. */
function time(run) {
  const times = Array.from({ length: 7 }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[3];
}

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function measureRows(count) {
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
  const calls = 10_000;
  const match =
    time(() => {
      for (let call = 0; call < calls; call++) shop.find(last);
    }) / calls;
  const scan = time(() => find.find((row) => isDeepStrictEqual(row.args, [last])));
  return {
    rows: count,
    'load ms': +load.toFixed(1),
    'load / JSON.parse': +(load / parse).toFixed(1),
    'last row µs': +(match * 1000).toFixed(1),
    'scan / last row': Math.round(scan / match),
  };
}

/** Each plugin has a member and a hook for all methods, so the oldest member runs every later plugin's hook. */
function measurePlugins(count) {
  let hooked = 0;
  const load = () => {
    const host = {};
    for (let n = 0; n < count; n++) {
      loadPlugin(host, { name: `p${n}`, members: () => ({ [`m${n}`]: () => n }), before: () => void hooked++ });
    }
    return host;
  };
  const loading = time(load);
  const empty = heapUsed();
  const hosts = Array.from({ length: 5 }, load);
  const bytes = (heapUsed() - empty) / hosts.length;
  hosts[0].m0();
  if (hooked !== count - 1) throw new Error('A hook was missed');
  return { plugins: count, 'load ms': +loading.toFixed(1), 'heap MB': +(bytes / 1e6).toFixed(2) };
}

measureRows(10_000);
measurePlugins(300);
console.log(`Node ${process.version}, ${cpus()[0]?.model.trim()}`);
console.table([1_000, 10_000, 100_000].map(measureRows));
console.table([100, 1_000].map(measurePlugins));
