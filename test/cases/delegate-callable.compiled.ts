// A delegate has no target to look at, so only the compiler can tell it that T is callable.
import assert from 'node:assert/strict';
import { delegate } from 'wrapless';

const clientOf = (host: string) =>
  Object.assign((path: string) => `GET ${host}${path}`, { post: (path: string) => `POST ${host}${path}` });

let resolved = 0;
let current = clientOf('a');
const client = delegate(() => {
  resolved++;
  return current;
});
assert.deepEqual([typeof client, resolved], ['function', 0]);
assert.deepEqual([client('/1'), resolved], ['GET a/1', 1]);
current = clientOf('b');
assert.deepEqual([client('/2'), client.post('/3')], ['GET b/2', 'POST b/3']);

const Moment = delegate<DateConstructor>(() => Date, { before() {} });
assert.equal(new Moment(5).getTime(), 5);
