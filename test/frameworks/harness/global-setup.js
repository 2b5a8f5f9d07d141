import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { install } from './install.js';
import { nodes, root, runtimes, sources, unpacked, work } from './places.js';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folders of all that a package depends on, at the versions of the checkout's lock file. */
function dependenciesOf(folder, found = new Set()) {
  const { dependencies, optionalDependencies } = manifestIn(folder);
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    let from = folder;
    while (!existsSync(join(from, 'node_modules', name)) && relative(root, from)) from = dirname(from);
    const installed = join(from, 'node_modules', name);
    if (existsSync(installed) && !found.has(installed)) dependenciesOf(installed, found.add(installed));
  }
  return found;
}

function pack(folder) {
  const target = unpacked(manifestIn(folder).name);
  mkdirSync(target, { recursive: true });
  const command = `npm pack --json --ignore-scripts --pack-destination ${JSON.stringify(unpacked(''))}`;
  const [{ filename }] = Object.values(JSON.parse(execSync(command, { cwd: folder, encoding: 'utf8' })));
  execFileSync('tar', ['-xzf', unpacked(filename), '--strip-components=1', '-C', target]);
  for (const each of dependenciesOf(folder)) cpSync(each, join(target, relative(root, each)), { recursive: true });
}

export default function setup() {
  rmSync(unpacked(''), { recursive: true, force: true });
  pack(root);
  pack(join(root, 'packages', 'runtime', 'out'));
  // Their install scripts put the binaries in place.
  install(join(sources, 'runtimes'), join(work, 'runtimes'), '--ignore-scripts=false');
  // `npm test` has run the loader's tests on the Node that runs this.
  const others = nodes.filter((name) => name !== `Node ${Number.parseInt(process.versions.node, 10)}`);
  process.env.WRAPLESS_TEST_NODES = others.map((name) => runtimes[name]).join(delimiter);
}
