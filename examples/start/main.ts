import { type FileHandle, open } from 'node:fs/promises';
import OpenAI from 'openai';
import { adapt, instrument, wrap } from 'wrapless';

// Trace a file handle. The interface comes from @types/node, and the object from Node itself.
const file = wrap<FileHandle>(await open('package.json'), {
  before: (call) => console.log(`> ${String(call.method)}`),
  after: (call) => console.log(`< ${String(call.method)}`),
});
const { size } = await file.stat();
const { name } = JSON.parse(await file.readFile('utf8'));
await file.close();
console.log(`${name}'s package.json has ${size} bytes`);

// Give out a view of a Map that has no way to change it, or to get at it.
const scores = new Map([['Ada', 3]]);
const view = adapt<ReadonlyMap<string, number>>(scores);
scores.set('Grace', 5);
console.log([...view], `has set: ${'set' in view}`);

// Put hooks on a whole SDK. They see how each call really ends. This `fetch` stands in for the network.
const fetch = async () => new Response('No such model', { status: 404 });
const ai = instrument(new OpenAI({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1', fetch }), {
  error: (call, error) => console.log(`${call.path} failed: ${(error as Error).message}`),
});
await ai.chat.completions.create({ model: 'unicorn', messages: [] }).catch(() => {});
