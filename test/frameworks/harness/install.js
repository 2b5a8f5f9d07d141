import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from './places.js';

/** Installs the lock file of `from` into `folder`, unless that is what the folder has. */
export function install(from, folder, flags = '--ignore-scripts') {
  const stamp = join(folder, 'node_modules', '.installed');
  const digest = digestOf(readFileSync(join(from, 'package-lock.json')));
  mkdirSync(folder, { recursive: true });
  for (const name of ['package.json', 'package-lock.json']) cpSync(join(from, name), join(folder, name));
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  execSync(`npm ci ${flags} --prefer-offline --no-audit --no-fund --loglevel=error`, { cwd: folder, stdio: 'pipe' });
  writeFileSync(stamp, digest);
}
