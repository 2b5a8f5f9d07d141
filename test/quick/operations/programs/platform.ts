// The platform's objects pass through a watched client as they are, also those of its modules.
import assert from 'node:assert/strict';
import { ChildProcess } from 'node:child_process';
import { Resolver } from 'node:dns/promises';
import { type FileHandle, open, opendir } from 'node:fs/promises';
import { Agent, createServer } from 'node:http';
import { Socket } from 'node:net';
import { differences } from './platform-objects.js';

const file: FileHandle = await open(process.execPath);
const folder = await opendir('.');
const modules = {
  FileHandle: () => file,
  Dir: () => folder,
  Server: () => createServer(),
  Agent: () => new Agent(),
  Socket: () => new Socket(),
  Resolver: () => new Resolver(),
  ChildProcess: () => new ChildProcess(),
  Timeout: () => setTimeout(() => {}),
};
assert.deepEqual(await differences(modules), []);
await Promise.all([file.close(), folder.close()]);
