import assert from 'node:assert/strict';
import { wrap } from 'wrapless';

interface Documents {
  read(id: string): string;
  rename(id: string, title: string): void;
  remove(id: string): Promise<void>;
}
const documents: Documents = { read: (id) => id, rename() {}, async remove() {} };
const ownerOf = async (_id: unknown) => 'ada';

function documentsFor(user: { name: string; isEditor: boolean }): Documents {
  return wrap<Documents>(documents, [
    {
      except: ['read'],
      before(call) {
        if (!user.isEditor) throw new Error(`${user.name} may not ${call.path}`);
      },
    },
    {
      only: ['remove'],
      async aroundAsync({ args: [id] }, next) {
        if ((await ownerOf(id)) !== user.name) throw new Error(`${user.name} does not own ${id}`);
        return next();
      },
    },
  ]);
}

assert.equal(documentsFor({ name: 'guest', isEditor: false }).read('a'), 'a');
assert.throws(() => documentsFor({ name: 'guest', isEditor: false }).rename('a', 'b'), /may not rename/);
await assert.rejects(documentsFor({ name: 'bob', isEditor: true }).remove('a'), /does not own a/);
await documentsFor({ name: 'ada', isEditor: true }).remove('a');
