// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work in a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a Node script unless `stamp` says that it has already run on these inputs. */
function ensure(stamp, inputs, cwd, args) {
  const hash = createHash('sha256');
  for (const input of inputs) hash.update(input).update(readFileSync(input));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, digest);
}

function install(folder) {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Run this through npm, as `npm start` or `npm test`.');
  const args = [npm, 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  ensure(join(folder, 'node_modules', '.installed'), [join(folder, 'package-lock.json')], folder, args);
}

const foldersIn = (folder) => readdirSync(folder).map((name) => join(folder, name));

install(root);
// Other versions of TypeScript, Babel and Vitest have folders of their own, because their commands collide.
if (process.argv.includes('--versions')) foldersIn(join(root, 'test', 'versions')).forEach(install);
if (process.argv.includes('--clients')) install(join(root, 'test', 'servers'));

const scripts = join(root, 'scripts');
const sources = foldersIn(join(root, 'packages'))
  .map((folder) => join(folder, 'src'))
  .filter((folder) => existsSync(folder))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => /\.c?ts$/.test(path));
const inputs = [...foldersIn(scripts).filter((path) => path.endsWith('.js')), join(root, 'package.json'), ...sources];
ensure(join(root, 'dist', '.built'), inputs, root, [join(scripts, 'build.js')]);
