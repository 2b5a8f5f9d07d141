// No outcome is reported that was not seen, and what is no handle stays as it is.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Subject } from 'rxjs';
import { adapt, instrument, isWrapper } from 'wrapless';
import { all, reported, reporting } from './recorder.js';

function failing(): ReadableStream<number> {
  let count = 0;
  const pull = (controller: ReadableStreamDefaultController) =>
    ++count < 3 ? controller.enqueue(count) : controller.error(new Error('cut'));
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}
const files = instrument({ open: failing }, [reporting, { operations: true }]);

test('a loop that leaves a web stream open does not end it', async () => {
  const stream: any = files.open();
  for await (const _ of stream.values({ preventCancel: true })) break;
  await assert.rejects(all(stream), /cut/);
  assert.deepEqual(await reported(), ['open error']);
});

test('one half of a tee does not end the other', async () => {
  const [left, right] = files.open().tee();
  void left.getReader().cancel();
  await assert.rejects(all(right as any), /cut/);
  assert.deepEqual(await reported(), ['open error']);
});

test('a function that is registered is no callback, whatever its parameters are called', async () => {
  const functions = new Map<string, (...values: any[]) => unknown>();
  const raw = { function: (name: string, body: (...values: any[]) => unknown) => void functions.set(name, body) };
  instrument(raw, [reporting, { operations: true }]).function('plus', (err, value) => err + value);
  assert.deepEqual([functions.get('plus')?.(1, 2), await reported()], [3, []]);
});

test('an Observable stays the very same object', async () => {
  const changes = new Subject<number>();
  const given = instrument({ changes: () => changes }, [reporting, { operations: true }]).changes();
  assert.equal(given, changes);
  given.subscribe({ error() {} });
  given.error(new Error('gone'));
  assert.deepEqual(await reported(), ['changes error']);
});

test('a document of a model is no wrapper, and its work is reported once', async () => {
  class Model {
    id = 1;
    static async find(): Promise<Model> {
      return stored;
    }
    async update(): Promise<this> {
      await sleep(1);
      return this.save();
    }
    async save(): Promise<this> {
      return this;
    }
  }
  const stored = new Model();
  const found = await instrument({ model: () => Model }, [reporting, { operations: true }])
    .model()
    .find();
  assert.deepEqual([found === stored, Object.keys(found), (await found.update()) === stored], [true, ['id'], true]);
  assert.deepEqual(await reported(), ['Model.find ok', 'Model.update ok']);
});

test('a helper is handed out as it is, unless `follow` names it', () => {
  class Formatter {
    constructor(readonly unit = 'g') {}
    format(amount: number): string {
      return `${amount} ${this.unit}`;
    }
  }
  const raw = { formatter: () => new Formatter(), json: { encode: (value: unknown) => JSON.stringify(value) } };
  const client = instrument(raw, [reporting, { operations: true }]);
  assert.deepEqual([isWrapper(client.formatter()), client.json === raw.json], [false, true]);
  assert.ok(isWrapper(instrument(raw, [reporting, { operations: true, follow: ['formatter'] }]).formatter()));
});

test('definitions and deletions reach the target', () => {
  const raw: { ping(): Promise<void>; rate?: number } = { async ping() {} };
  const client = instrument(raw, [reporting, { operations: true }]);
  Object.defineProperty(client, 'rate', { value: 5, configurable: true, enumerable: true });
  assert.deepEqual([raw.rate, client.rate, Object.keys(client)], [5, 5, ['ping', 'rate']]);
  delete client.rate;
  assert.deepEqual([raw.rate, Object.keys(client)], [undefined, ['ping']]);
  client.rate = 6;
  client.rate++;
  assert.deepEqual([Object.getOwnPropertyDescriptor(raw, 'rate')?.value, client.rate], [7, 7]);
  assert.ok(Object.isFrozen(Object.freeze(client)));
});

test('a callback that goes through an adapter keeps its properties', () => {
  const MARK = Symbol('mark');
  const source = { listen: (callback: () => void): unknown => Reflect.get(callback, MARK) };
  assert.equal(adapt<typeof source>(source, { forward: ['listen'] }).listen(Object.assign(() => {}, { [MARK]: 1 })), 1);
});
