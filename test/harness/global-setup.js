import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { link, root } from './project.js';

/** Lays out the files that npm would publish, outside the checkout, with only their declared dependencies. */
export default function setup() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'wrapless-')));
  const modules = join(scratch, 'store', 'node_modules');
  const listing = execSync('npm pack --dry-run --json --ignore-scripts', { cwd: root, encoding: 'utf8' });
  const [{ files }] = Object.values(JSON.parse(listing));
  for (const { path } of files) cpSync(join(root, path), join(modules, 'wrapless', path));
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) link(join(root, 'node_modules', name), join(modules, name));
  process.env.WRAPLESS_TEST_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true });
}
