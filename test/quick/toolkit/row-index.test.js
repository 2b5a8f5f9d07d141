import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stub } from 'wrapless/data';

const finder = (lists) => stub({ find: [...lists.map((args, returns) => ({ args, returns })), { returns: -1 }] }).find;
const padding = Array.from({ length: 20 }, (_, n) => [`other ${n}`]);

class Point {
  constructor(x) {
    this.x = x;
  }
}

test('the index finds the row that a scan does', () => {
  const leaf = fc.constantFrom(0, -0, 1, 1n, '1', '', true, null, undefined, Number.NaN, Math.abs, Symbol.iterator);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('x', 'y'), tie('value'), { maxKeys: 2 }),
      leaf.map((x) => new Point(x)),
      fc
        .shuffledSubarray([1, 2])
        .chain((items) =>
          fc.constantFrom(
            new Set(items),
            Uint8Array.from(items),
            new Date(items.length),
            new RegExp(items.join()),
            new Error(items.join()),
          ),
        ),
    ),
  }));
  const lists = fc.array(fc.array(value, { maxLength: 2 }), { minLength: 30, maxLength: 40 });
  const check = (rows, calls) => {
    const [find, singles] = [finder(rows), rows.map((args) => finder([args]))];
    for (const args of [...rows, ...calls])
      expect(find(...args)).toBe(singles.findIndex((single) => single(...args) === 0));
  };
  fc.assert(fc.property(lists, lists, check), { seed: 1, numRuns: 60 });
});

test('an instance in a row still matches after it has changed, ahead of a later row', () => {
  const point = new Point(1);
  const find = finder([...padding, [point], [{ x: 2 }]]);
  point.x = 2;
  expect([find(point), find({ x: 2 })]).toEqual([20, 21]);
});

test('cycles and huge arguments end', () => {
  const cycle = () => {
    const node = {};
    return Object.assign(node, { left: node, right: node });
  };
  expect([
    finder([...padding, [cycle()]])(cycle()),
    finder(padding)(cycle()),
    finder(padding)(Array(1e6).fill(0)),
  ]).toEqual([20, -1, -1]);
});

test('a stub may return itself', () => {
  const query = stub({ where: [{ returnsThis: true }] });
  expect(query.where().where()).toBe(query);
});
