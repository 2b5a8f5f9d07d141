import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { type Examined, fingerprintOf, hashOf, stampOf } from '@wrapless/build';

interface Entry {
  /** Of the file's own text. */
  hash: string;
  fingerprint: string;
  stamps: [path: string, stamp: string][];
}

function read(path: string, hash: string): string | undefined {
  try {
    const entry: Entry = JSON.parse(readFileSync(path, 'utf8'));
    const holds = entry.hash === hash && entry.stamps.every(([each, stamp]) => stampOf(each) === stamp);
    return holds ? entry.fingerprint : undefined;
  } catch {
    return undefined;
  }
}

function write(path: string, entry: Entry): void {
  const draft = `${path}.${process.pid}.${threadId}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, JSON.stringify(entry));
    renameSync(draft, path);
  } catch {
    // Without the entry, the next run asks the checker again.
  }
}

/**
 * The fingerprint of what a file compiles to. It is kept in `folder` with the stamps of all that it rests on,
 * so that a later run needs no checker while they hold.
 */
export function cachedFingerprint(folder: string, id: unknown, text: string, examine: () => Examined): string {
  const path = join(folder, `${hashOf(id)}.json`);
  const hash = hashOf(text);
  const known = read(path, hash);
  if (known) return known;
  const readAt = Date.now();
  const {
    compiled,
    dependencies: { files, folders },
  } = examine();
  const fingerprint = fingerprintOf(compiled);
  // What would mend an error may lie anywhere.
  if (compiled?.diagnostics.some(({ severity }) => severity === 'error')) return fingerprint;
  write(path, {
    hash,
    fingerprint,
    stamps: [...files, ...folders].map((each) => [each, stampOf(each, readAt)]),
  });
  return fingerprint;
}
