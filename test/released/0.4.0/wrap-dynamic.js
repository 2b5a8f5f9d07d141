import * as _wrapless from "wrapless/helpers";
import * as _fallback from "wrapless";
import assert from 'node:assert/strict';
import { Wrapper, wrap } from 'wrapless';
const seen = [];
function traced(target) {
    return wrapAtRunTime(target, {
        before: (call) => {
            seen.push(call.method);
        },
    });
}
assert.equal(traced({ open: () => 1, close: () => 2 }).close(), 2, 'T is not cut down to its constraint');
assert.deepEqual(seen, ['close']);
const scores = { a: 1 };
const table = wrapAtRunTime2(scores);
table.b = 2;
scores.c = 3;
assert.deepEqual([scores.b, table.c], [2, 3]);
const request = Object.assign((url) => `GET ${url}`, { post: (url) => `POST ${url}` });
const client = wrapAtRunTime3(request);
assert.deepEqual([client('/a'), client.post('/b')], ['GET /a', 'POST /b']);
class Counting extends Wrapper {
    #posts = 0;
    post(url) {
        return `${++this.#posts} ${super.post(url)}`;
    }
}
for (const transparent of [false, true]) {
    const counting = new Counting(request, { transparent });
    assert.deepEqual([counting('/a'), counting.call(null, '/b'), counting.post('/c'), counting.length, counting instanceof Counting], ['GET /a', 'GET /b', '1 POST /c', 1, true]);
}
function wrapAtRunTime(target, options) {
  return _fallback._wrapPlainly(target, _wrapless.readSimple(options));
}

function wrapAtRunTime2(target) {
  return _fallback._wrapPlainly(target);
}

function wrapAtRunTime3(target) {
  return _fallback._wrapPlainly(target);
};
