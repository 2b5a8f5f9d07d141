import assert from 'node:assert/strict';
import { delegate } from 'wrapless';
const clientOf = (host) => Object.assign((path) => `GET ${host}${path}`, { post: (path) => `POST ${host}${path}` });
let resolved = 0;
let current = clientOf('a');
const client = delegate(() => {
    resolved++;
    return current;
}, void 0, listObject());
assert.deepEqual([typeof client, resolved], ['function', 0]);
assert.deepEqual([client('/1'), resolved], ['GET a/1', 1]);
current = clientOf('b');
assert.deepEqual([client('/2'), client.post('/3')], ['GET b/2', 'POST b/3']);
const Moment = delegate(() => Date, { before() { } }, listDateConstructor());
assert.equal(new Moment(5).getTime(), 5);
var objectListing;
function listObject() {
  return objectListing ??= { members: [], call: [], lacksThen: true };
}

var dateConstructorListing;
function listDateConstructor() {
  return dateConstructorListing ??= { members: [], call: [], lacksThen: true };
};
