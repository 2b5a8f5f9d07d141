import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { type Hooks, qualifiedName, wrap } from 'wrapless';

const seen = new Set<string>();
const hooks: Hooks = { before: (call) => void seen.add(qualifiedName(call)) };

const map = wrap<Map<string, number>>(new Map(), hooks);
assert.deepEqual([map.set('a', 1).size, new Map(map)], [1, new Map([['a', 1]])]);

const set = wrap<Set<number>>(new Set([1]), hooks);
assert.deepEqual([[...set.add(2)], set.delete(1), String(set)], [[1, 2], true, '[object Set]']);

const date = wrap<Date>(new Date(0), hooks);
date.setUTCFullYear(2000);
assert.deepEqual(
  [+date, JSON.stringify(date), `${date}`],
  [946684800000, '"2000-01-01T00:00:00.000Z"', `${new Date(946684800000)}`],
);

const url = wrap<URL>(new URL('https://example.com/a'), hooks);
url.pathname = '/b';
url.searchParams.set('q', '1');
assert.equal(new URL(url).href, 'https://example.com/b?q=1');

const headers = wrap<Headers>(new Headers({ a: '1' }), hooks);
headers.append('a', '2');
assert.deepEqual([headers.get('A'), [...new Headers(headers)]], ['1, 2', [['a', '1, 2']]]);

const emitter = wrap<EventEmitter>(new EventEmitter(), hooks);
const ticked = once(emitter, 'tick');
assert.equal(emitter.setMaxListeners(3), emitter);
emitter.emit('tick', 7);
assert.deepEqual(await ticked, [7]);

const chunks: string[] = [];
for await (const chunk of wrap<Readable>(Readable.from(['a', 'b']), hooks)) chunks.push(chunk);
assert.deepEqual(chunks, ['a', 'b']);

// Node's own stream functions read members that the types leave out.
const through = wrap<PassThrough>(new PassThrough(), {
  transparent: true,
  after: (call) => void seen.add(qualifiedName(call)),
});
const [, received] = await Promise.all([pipeline(Readable.from(['c', 'd']), through), text(through)]);
assert.equal(received, 'cd');

const reader = wrap<ReadableStream<string>>(
  new Response('e').body?.pipeThrough(new TextDecoderStream()) as never,
  hooks,
).getReader();
assert.equal((await reader.read()).value, 'e');

for (const name of [
  'Map.set',
  'Map[Symbol.iterator]',
  'Set.add',
  'Date.toJSON',
  'URL.toString',
  'EventEmitter.emit',
  '.write',
  'ReadableStream.getReader',
]) {
  assert.ok(
    [...seen].some((each) => each.endsWith(name)),
    `${name} in ${[...seen]}`,
  );
}
