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
