import { type FileHandle, open } from 'node:fs/promises';
import { adapt, wrap } from 'wrapless';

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
