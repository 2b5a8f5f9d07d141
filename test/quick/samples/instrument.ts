import assert from 'node:assert/strict';
import { instrument } from 'wrapless';

class Connection {
  query(text: string) {
    return [text];
  }
}
class Database {
  readonly admin = { users: { count: () => 3 } };
  async connect() {
    return new Connection();
  }
}

const paths: string[] = [];
const db = instrument(new Database(), { follow: ['connect'], before: (call) => paths.push(call.path) });

db.admin.users.count();
(await db.connect()).query('select 1');
assert.deepEqual(paths, ['admin.users.count', 'connect', 'connect.query']);
assert.ok(db instanceof Database);
