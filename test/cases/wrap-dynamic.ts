// Call sites that the compiler leaves to the runtime.
import assert from 'node:assert/strict';
import { Wrapper, wrap } from 'wrapless';

const seen: PropertyKey[] = [];

function traced<T extends { open(): number }>(target: T): T {
  return wrap<T>(target, {
    before: (call) => {
      seen.push(call.method);
    },
  });
}
assert.equal(traced({ open: () => 1, close: () => 2 }).close(), 2, 'T is not cut down to its constraint');
assert.deepEqual(seen, ['close']);

const scores: Record<string, number> = { a: 1 };
const table = wrap<Record<string, number>>(scores);
table.b = 2;
scores.c = 3;
assert.deepEqual([scores.b, table.c], [2, 3]);

const request = Object.assign((url: string) => `GET ${url}`, { post: (url: string) => `POST ${url}` });
const client = wrap(request);
assert.deepEqual([client('/a'), client.post('/b')], ['GET /a', 'POST /b']);

class Counting extends Wrapper<{ (url: string): string; post(url: string): string }> {
  #posts = 0;
  override post(url: string) {
    return `${++this.#posts} ${super.post(url)}`;
  }
}
for (const transparent of [false, true]) {
  const counting = new Counting(request, { transparent });
  assert.deepEqual(
    [counting('/a'), counting.call(null, '/b'), counting.post('/c'), counting.length, counting instanceof Counting],
    ['GET /a', 'GET /b', '1 POST /c', 1, true],
  );
}
