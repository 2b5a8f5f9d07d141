// What it costs to search a large argument for wrappers, beside `JSON.stringify`, which most clients run on it anyway.
import { instrument } from 'wrapless';

const ROWS = 100_000;
const client = instrument({ table: () => ({ async count() {} }), batch: (rows) => rows.length }, { operations: true });

/** The least of several runs, in milliseconds of processor time. */
function timeOf(work, rounds) {
  const times = Array.from({ length: 7 * rounds }, () => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

/** The rows of a table. */
export function measureArguments(rounds) {
  const rowsOf = (count, more) =>
    Array.from({ length: count }, (_, id) => ({ id, name: `n${id}`, price: id / 2, ...more }));
  const batches = [
    ['10,000 plain rows', rowsOf(ROWS / 10)],
    ['100,000 plain rows', rowsOf(ROWS)],
    ['100,000 rows that each hold a handle', rowsOf(ROWS, { table: client.table() }), rowsOf(ROWS, { table: {} })],
  ];
  const measured = batches.map(([name, rows, plain = rows]) => {
    const time = timeOf(() => client.batch(rows), rounds);
    return [name, `${(time / timeOf(() => JSON.stringify(plain), rounds)).toFixed(1)}× (${time.toFixed(0)} ms)`];
  });
  return [['Argument', 'Against `JSON.stringify`'], ...measured];
}
