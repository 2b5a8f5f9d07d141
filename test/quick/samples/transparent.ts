import assert from 'node:assert/strict';
import { wrap } from 'wrapless';

class Point {
  x = 1;
  move(by: number) {
    this.x += by;
  }
}

const point = wrap(new Point(), { transparent: true });
point.move(2);
assert.ok(point instanceof Point);
assert.deepEqual({ ...point }, { x: 3 });
