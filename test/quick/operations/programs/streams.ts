// A stream is seen to its end however it is read, and is read by nobody but the caller.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { instrument } from 'wrapless';
import { all, reported, reporting } from './recorder.js';

let pulled = 0;
async function* chunks(isCut: boolean, count = 2): AsyncGenerator<Buffer> {
  for (let index = 0; index < count; index++) yield Buffer.from(`${++pulled}`);
  if (isCut) throw new Error('cut');
}
function webStream(isCut: boolean, count?: number): ReadableStream<Uint8Array> {
  const source = chunks(isCut, count);
  const pull = async (controller: ReadableStreamDefaultController) => {
    const { done, value } = await source.next();
    return done ? controller.close() : controller.enqueue(value);
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}
/** A library's own stream, with a helper that reads it. */
class Body extends Readable {
  constructor(readonly isCut: boolean) {
    super();
  }
  override _read(): void {
    setTimeout(() => (this.isCut ? this.destroy(new Error('cut')) : this.push(null)));
  }
  async text(): Promise<string> {
    return text(this);
  }
}
const raw = {
  open: (isCut: boolean, count?: number) => Readable.from(chunks(isCut, count), { highWaterMark: 1 }),
  web: webStream,
  pages: chunks,
  download: async (isCut: boolean) => ({ size: 2, body: Readable.from(chunks(isCut)) }),
  request: async (isCut: boolean) => ({ body: new Body(isCut) }),
  fetch: async (isCut: boolean) => new Response(webStream(isCut)),
  upload: (isCut: boolean) =>
    new Writable({ write: (_chunk, _encoding, next) => next(isCut ? new Error('cut') : null) }),
};
const files = instrument(raw, [reporting, { operations: true }]);

const sink = () => new Writable({ objectMode: true, write: (_item, _encoding, next) => next() });
const looping = (stream: unknown) => all(stream as AsyncIterable<unknown>);
async function byReader(stream: ReadableStream): Promise<void> {
  const reader = stream.getReader();
  while (!(await reader.read()).done);
}

/** What is reported before the stream, the stream's name, and a way to read it. */
const WAYS: [string[], string, (isCut: boolean) => Promise<unknown>][] = [
  [[], 'open', (isCut) => looping(files.open(isCut))],
  [[], 'open', (isCut) => pipeline(files.open(isCut), sink())],
  [
    [],
    'open',
    (isCut) =>
      once(
        files.open(isCut).on('data', () => {}),
        'end',
      ),
  ],
  [[], 'open', (isCut) => files.open(isCut).map(String).toArray()],
  [[], 'upload', (isCut) => pipeline(Readable.from(['a']), files.upload(isCut))],
  [[], 'pages', (isCut) => looping(files.pages(isCut))],
  [[], 'pages', (isCut) => pipeline(files.pages(isCut), sink())],
  [[], 'web', (isCut) => looping(files.web(isCut))],
  [[], 'web', (isCut) => files.web(isCut).pipeTo(new WritableStream())],
  [[], 'web', (isCut) => byReader(files.web(isCut))],
  [[], 'web', (isCut) => byReader(files.web(isCut).pipeThrough(new TransformStream()))],
  [[], 'web', (isCut) => Promise.all(files.web(isCut).tee().map(byReader))],
  [[], 'web', (isCut) => new Response(files.web(isCut)).text()],
  [[], 'web', (isCut) => text(Readable.fromWeb(files.web(isCut) as never))],
  [['download ok'], 'download (stream)', async (isCut) => pipeline((await files.download(isCut)).body, sink())],
  [['request ok'], 'request (stream)', async (isCut) => (await files.request(isCut)).body.text()],
  [['request ok'], 'request (stream)', async (isCut) => looping((await files.request(isCut)).body)],
  [['fetch ok'], 'fetch (stream)', async (isCut) => (await files.fetch(isCut)).text()],
  [['fetch ok'], 'fetch (stream)', async (isCut) => looping((await files.fetch(isCut)).body)],
];
for (const [before, name, read] of WAYS) {
  await read(false);
  assert.deepEqual(await reported(), [...before, `${name} ok`], String(read));
  await assert.rejects(read(true), /cut/);
  assert.deepEqual(await reported(), [...before, `${name} error`], String(read));
}

// To leave early is no failure.
for (const stream of [files.open(true, 9), files.web(true, 9), files.pages(true, 9)])
  for await (const _ of stream as AsyncIterable<unknown>) break;
assert.deepEqual((await reported()).sort(), ['open ok', 'pages ok', 'web ok']);

// Nothing is pulled, and a slow reader holds the source back as far as it does bare.
async function pulledFrom(client: typeof raw): Promise<number[]> {
  pulled = 0;
  const [node, web] = [client.open(false, 1000), client.web(false, 1000), client.pages(false)];
  await sleep(10);
  const unread = pulled;
  node.pipe(new Writable({ objectMode: true, highWaterMark: 1, write() {} }));
  void web.pipeTo(new WritableStream({ write: () => new Promise(() => {}) }));
  await sleep(10);
  return [unread, pulled];
}
const bare = await pulledFrom(raw);
assert.ok(bare[0] === 0 && bare[1] > 0 && bare[1] < 10);
assert.deepEqual(await pulledFrom(files), bare);

// An error that nobody hears still throws.
const unheard = once(process, 'uncaughtException');
files.open(true).resume();
assert.match((await unheard)[0].message, /cut/);
assert.deepEqual(await reported(), ['open error']);
