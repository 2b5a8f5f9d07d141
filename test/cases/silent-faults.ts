// Faults that would pass in silence, or with a message that names no cause.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { AdapterRegistry, adapter, delegate, instrument, intercept, Wrapper, wrap } from 'wrapless';
import { fromData } from 'wrapless/data';
import { loadedPlugins, loadPlugin, loadPluginByName, type PluginCatalogue } from 'wrapless/plugins';
import { modify, variant } from 'wrapless/variant';

const checks: Record<string, () => unknown> = {
  // In a Nest controller this loses @UseGuards, and a 403 becomes a 200.
  'hooks put on in place keep what decorators recorded for the method'() {
    class Reports {
      read() {}
    }
    Reflect.defineMetadata('guard', 'staff', Reports.prototype.read);
    const reports = new Reports();
    intercept(reports, { before() {} });
    assert.equal(Reflect.getMetadata('guard', reports.read), 'staff');
  },
  'a method is hooked even if its function has properties'() {
    class Mailer {
      send() {}
    }
    const mailer = new Mailer();
    mailer.send = Object.assign(() => {}, { isAction: true });
    let calls = 0;
    wrap(mailer, { before: () => void calls++ }).send();
    intercept(mailer, { before: () => void calls++ });
    mailer.send();
    assert.equal(calls, 2);
  },
  '`in` narrows a union'() {
    type Body = { stream(): string } | { text(): string };
    const body = wrap<Body>({ text: () => 'hello' });
    assert.equal('stream' in body ? body.stream() : body.text(), 'hello');
  },
  '`in` is true to a transparent target'() {
    assert.equal('flush' in wrap<{ write(): void; flush?(): void }>({ write() {} }, { transparent: true }), false);
  },
  'a delegate can be transparent'() {
    class Client {
      send() {}
    }
    const client = new Client();
    assert.ok(delegate(() => client, { transparent: true }) instanceof Client);
  },
  async 'an async factory can return a delegate that has no target yet'() {
    type Database = { (table: string): string; close(): void };
    const provide = async () => delegate<Database>(() => assert.fail('no request yet'));
    await provide();
  },
  'a missing method is named'() {
    const registry = new AdapterRegistry();
    registry.define('rows', adapter<{ fetchRow(): number }>({ forward: ['fetchRow'] }));
    assert.throws(() => registry.adapt<{ fetchRow(): number }>('rows', {}).fetchRow(), /fetchRow/);
    assert.throws(() => new (class extends Wrapper<{ shut(): void }> {})({} as never).shut(), /shut/);
  },
  'a variant and its template share static state'() {
    const Box = variant(
      (limit: number) =>
        class Box {
          static limit = limit;
          limit() {
            return Box.limit;
          }
        },
    )(1);
    Box.limit = 100;
    assert.equal(new Box().limit(), 100);
  },
  "`modify` reaches what a variant's own factory makes"() {
    const Users = variant(
      (table: string) =>
        class Repo {
          static open() {
            return new Repo();
          }
          save() {
            return table;
          }
        },
    )('users');
    let calls = 0;
    modify(Users, { before: () => void calls++ });
    Users.open().save();
    assert.equal(calls, 1);
  },
  async 'a load by name waits for an async onWrap, and undoes itself if that fails'() {
    // biome-ignore lint/complexity/noStaticOnlyClass: it is instantiated
    class App {
      static plugins: PluginCatalogue = {
        top: { name: 'top', onWrap: () => Promise.reject(new Error('missing')) },
      };
    }
    const app = new App();
    await assert.rejects(loadPluginByName(app, 'top'), /missing/);
    assert.deepEqual(loadedPlugins(app), []);
  },
  'an extension can add members'() {
    const extra = { name: 'extra', extensions: { clock: { members: () => ({ alarm: () => 'ring' }) } } };
    assert.ok('alarm' in loadPlugin(loadPlugin({}, { name: 'clock' }), extra));
  },
  'definitions may name their schema'() {
    assert.ok(fromData(JSON.parse('{ "$schema": "./schema.json", "Shop": {} }')).Shop);
  },
  'a function that may be undefined has the hooks, as an optional one does'() {
    interface Job {
      cancel: (() => string) | undefined;
    }
    const job: Job = { cancel: () => 'cancelled' };
    const seen: unknown[] = [];
    const wrapped = wrap(job, { before: (call) => void seen.push(call.method) });
    const watched = instrument(job, { before: (call) => void seen.push(call.method) });
    assert.deepEqual([wrapped.cancel?.(), watched.cancel?.()], ['cancelled', 'cancelled']);
    assert.deepEqual(seen, ['cancel', 'cancel']);
    wrapped.cancel = undefined;
    assert.deepEqual([job.cancel, wrapped.cancel, watched.cancel], [undefined, undefined, undefined]);
  },
  'a function whose type is a type parameter has the hooks'() {
    const seen: unknown[] = [];
    const guard = <F extends (count: number) => unknown>(job: { run: F }) =>
      wrap(job, { before: (call) => void seen.push(call.method) });
    assert.equal(guard({ run: (count: number, step = 1) => count + step }).run(1, 2), 3);
    assert.deepEqual(seen, ['run']);
  },
};

async function main() {
  for (const [name, check] of Object.entries(checks)) {
    try {
      await check();
    } catch (cause) {
      throw new Error(name, { cause });
    }
  }
}

void main();
