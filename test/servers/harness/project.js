import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourcesIn } from '../../harness/cases.js';
import { createProject, link, root, tsconfig } from '../../harness/project.js';

const folder = join(root, 'test', 'servers');
const { devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const sources = sourcesIn('test', 'servers', 'workloads');

export const workloads = Object.keys(sources).flatMap((name) => /^src\/([\w-]+)\.ts$/.exec(name)?.[1] ?? []);

/** A project that has every client installed. */
export function projectWithClients(files, typescript, include = ['src']) {
  const config = tsconfig({ lib: ['es2023', 'esnext.disposable', 'dom'] }, { include });
  const project = createProject({ ...files, 'tsconfig.json': config }, { typescript });
  for (const name of Object.keys(devDependencies).filter((each) => each !== '@types/node'))
    link(join(folder, 'node_modules', name), project.path('node_modules', name));
  return project;
}

/** A project with the workloads. It has every workload unless `names` are given. */
export const projectOfWorkloads = (typescript, names = workloads) =>
  projectWithClients(sources, typescript, ['src/harness', ...names.map((name) => `src/${name}.ts`)]);
