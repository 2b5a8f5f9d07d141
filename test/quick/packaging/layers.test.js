import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, root } from '../../harness/project.js';

const WRONG = [
  ['runtime', 'node:util'],
  ['runtime/src/hooks', 'node:util'],
  ['runtime/src/forwarding', '../hooks/run.ts'],
  ['runtime/src/hooks', '../outcomes/watch.ts'],
  ['runtime/src/outcomes', '../branches/tree.ts'],
  ['runtime/src/branches', '../earlier-releases/output-0.1.ts'],
  ['toolkit', '@wrapless/compiler'],
  ['compiler', 'node:fs'],
  ['compiler', 'node:fs/promises'],
  ['compiler', '@wrapless/service'],
  ['compiler/src/lower', 'node:fs'],
  ['compiler/src/plan', '../lower/method.ts'],
  ['compiler/src/plan', '../find/file.ts'],
  ['compiler/src/lower', '../passes/facts.ts'],
  ['compiler/src/lower', '../print/print.ts'],
  ['compiler/src/passes', '../naming/assign-names.ts'],
  ['compiler/src/naming', '../print/print.ts'],
  ['compiler/src/print', '../pipeline.ts'],
  ['service', '@wrapless/cli'],
  ['service', 'unplugin'],
  ['cli', '../../service/src/disk/disk.ts'],
];
const RIGHT = [
  ['runtime/src/branches', '../hooks/run.ts'],
  ['compiler', 'node:path'],
  ['compiler/src/lower', '../plan/plan.ts'],
  ['compiler', '@wrapless/runtime/rules'],
  ['cli', '@wrapless/service'],
];

test('the linter refuses an import that goes against the layers, or that its workspace does not declare', async () => {
  const project = createProject({ '.gitignore': 'node_modules' });
  const manifests = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/package.json`);
  for (const path of ['biome.json', 'layers.json', ...manifests]) cpSync(join(root, path), project.path(path));
  const imports = [...WRONG, ...RIGHT];
  for (const [index, [folder, from]] of imports.entries())
    project.write({
      [`packages/${folder.includes('/') ? folder : `${folder}/src`}/import${index}.ts`]: `import * as all from '${from}';\nexport { all };\n`,
    });
  const { output } = await project.node(
    join(root, 'node_modules/@biomejs/biome/bin/biome'),
    'lint',
    '--max-diagnostics=none',
    'packages',
  );
  expect(imports.filter((_, index) => output.includes(`import${index}.ts`))).toEqual(WRONG);
});
