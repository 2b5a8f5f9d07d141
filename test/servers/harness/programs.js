// Finds the programs of the servers: on the path, or else in conda-forge's builds, which are kept between runs.
import { execFileSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

/** The program that each package of conda-forge is wanted for. */
const PACKAGES = { initdb: 'postgresql', 'redis-server': 'redis-server', mongod: 'mongodb' };

const installed = join(tmpdir(), 'wrapless-servers');

const findIn = (folders, program) => folders.map((folder) => join(folder, program)).find(existsSync);

function install(programs, folders) {
  const packages = programs.map((program) => PACKAGES[program]);
  const micromamba = findIn(folders, 'micromamba');
  if (!micromamba) {
    throw new Error(
      `Not on the path: ${programs.join(', ')}. Install ${packages.join(', ')}, or install micromamba, with which they are taken from conda-forge.`,
    );
  }
  const verb = existsSync(join(installed, 'conda-meta')) ? 'install' : 'create';
  const args = [verb, '--quiet', '--yes', '--prefix', installed, '--override-channels', '--channel', 'conda-forge'];
  execFileSync(micromamba, [...args, ...packages], { stdio: ['ignore', 'ignore', 'inherit'] });
}

/** The path of each program, by its name. */
export function findPrograms() {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), join(installed, 'bin')];
  const missing = Object.keys(PACKAGES).filter((program) => !findIn(folders, program));
  if (missing.length > 0) install(missing, folders);
  const found = Object.fromEntries(Object.keys(PACKAGES).map((program) => [program, findIn(folders, program)]));
  // A server only reads the data that its own version has laid out.
  return { ...found, postgres: join(dirname(realpathSync(found.initdb)), 'postgres') };
}
