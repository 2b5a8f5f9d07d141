import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as helpers from 'wrapless/helpers';
import { casePackages } from '../../harness/cases.js';
import { createProject, root } from '../../harness/project.js';

// test/released holds the cases as each release compiled them. It is never edited: see docs/architecture.md.
const folder = join(root, 'test', 'released');
const releases = readdirSync(folder).map((version) => {
  const names = readdirSync(join(folder, version), { recursive: true }).filter((name) => name.endsWith('.js'));
  return [version, Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, version, name), 'utf8')]))];
});

describe.each(releases)('code compiled by %s', (_, files) => {
  test.each(Object.keys(files).filter((name) => !/[\\/]/.test(name)))('%s runs on this runtime', (name) =>
    createProject(files, { packages: casePackages }).run(name),
  );
});

test('released code uses every helper', () => {
  const code = releases.flatMap(([, files]) => Object.values(files)).join();
  expect(Object.keys(helpers).filter((name) => !new RegExp(`_wrapless\\d*\\.${name}\\b`).test(code))).toEqual([]);
});

test.each([
  ['a class', 'fixtures/closures/parameter.js', "{ before: () => log('before') }"],
  ['a shape', 'helper-callers.compiled.js', 'renamed(counter, shapeOfCounter())'],
])('a guard refuses %s of a release that would hand out functions unguarded', async (_, name, place) => {
  const [, files] = releases.find(([version]) => version === '0.3.1');
  const guarding = place.includes('shapeOf') ? 'wrapAny(counter, [guard, { shape: shapeOfCounter() }])' : 'guard';
  const program = `import { wrap as wrapAny } from 'wrapless';
    import { guarded } from 'wrapless/hooks';
    const guard = guarded(() => true);
    ${files[name].replace(place, guarding).replace('export default', 'const run =')}
    run();`;
  const { stderr } = await createProject({ ...files, [name]: program }).node(name);
  expect(stderr).toContain('guarded() cannot cover a wrapper that an earlier release compiled');
});
