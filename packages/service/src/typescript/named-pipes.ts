// TypeScript 7's synchronous API reads the descriptors of its process from Node's private pipe handles, which Bun
// and Deno do not have. There we start that process on named pipes, and hand the API their descriptors instead.
import type { ChildProcess, spawn as Spawn } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { catalogue, ProjectError } from '@wrapless/compiler';
import { load } from '../load.cts';

interface Pipe {
  reader: number;
  writer: number;
}

function openPipe(): Pipe {
  const folder = mkdtempSync(join(load('node:os').tmpdir(), 'wrapless-'));
  const path = join(folder, 'pipe');
  try {
    load('node:child_process').execFileSync('mkfifo', [path]);
    // Opening one end waits for the other, unless a third descriptor is open for both.
    const both = openSync(path, 'r+');
    const pipe = { reader: openSync(path, 'r'), writer: openSync(path, 'w') };
    closeSync(both);
    return pipe;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** As much of a stream as the API uses. */
function streamOf(fd: number): object {
  let isOpen = true;
  const destroy = (): void => {
    if (isOpen) closeSync(fd);
    isOpen = false;
  };
  return { _handle: { fd }, destroy, pause() {}, unref() {} };
}

function spawnOnPipes(spawn: typeof Spawn, command: string, args: string[]): Partial<ChildProcess> {
  const [requests, answers] = [openPipe(), openPipe()];
  const child = spawn(command, args, { stdio: [requests.reader, answers.writer, 'inherit'] });
  // With these open here, neither side would notice the end of the other.
  closeSync(requests.reader);
  closeSync(answers.writer);
  return {
    stdin: streamOf(requests.writer) as never,
    stdout: streamOf(answers.reader) as never,
    get exitCode() {
      return child.exitCode;
    },
    get signalCode() {
      return child.signalCode;
    },
    kill: () => child.kill(),
    unref: () => child.unref(),
  };
}

/** Runs `start`, which makes the API, so that it works in this runtime. On Windows the API has a named pipe anyway. */
export function startHere<Api>(start: () => Api): Api {
  const runtime = ['Bun', 'Deno'].find((name) => name.toLowerCase() in process.versions);
  if (!runtime || process.platform === 'win32') return start();
  const childProcess: { spawn: typeof Spawn } = load('node:child_process');
  const { spawn } = childProcess;
  childProcess.spawn = ((command: string, args: string[]) => spawnOnPipes(spawn, command, args)) as never;
  try {
    return start();
  } catch (cause) {
    throw new ProjectError(catalogue.nativeCannotStart(runtime, (cause as Error).message), { cause });
  } finally {
    childProcess.spawn = spawn;
  }
}
