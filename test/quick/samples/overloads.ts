import assert from 'node:assert/strict';
import { wrap } from 'wrapless';

interface Row {
  first(column: string): number;
  first(): number[];
}
const row = { first: (column?: string) => (column ? 1 : [1, 2]) } as Row;

const counts: number[] = [];
const counted = wrap(row, {
  methods: { first: { after: (_call, result) => counts.push(Array.isArray(result) ? result.length : 1) } },
});
counted.first();
counted.first('id');
assert.deepEqual(counts, [2, 1]);
