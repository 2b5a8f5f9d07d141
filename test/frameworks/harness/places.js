import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));
export const sources = join(root, 'test', 'frameworks');

export const digestOf = (text) => createHash('sha256').update(text).digest('hex');

/** Outside the checkout, whose packages an app must not find. The installs stay there from one run to the next. */
export const work = join(realpathSync(tmpdir()), `wrapless-frameworks-${digestOf(root).slice(0, 8)}`);

/** The unpacked tarball of one of our packages, with its dependencies inside it. */
export const unpacked = (name) => join(work, 'packed', name);

const runtime = (...parts) => join(work, 'runtimes', 'node_modules', ...parts);

export const runtimes = {
  'Node 20': runtime('node20', 'bin', 'node'),
  'Node 22.15': runtime('node22', 'bin', 'node'),
  'Node 24': runtime('node24', 'bin', 'node'),
  Bun: runtime('.bin', 'bun'),
  Deno: runtime('.bin', 'deno'),
};

export const nodes = Object.keys(runtimes).filter((name) => name.startsWith('Node'));
