import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../bench/build.js';
import { writeProject } from '../../../bench/build-project.js';
import { createProject } from '../../harness/project.js';
import { base, chain, compilerOn, leanConfig } from '../../harness/type-chain.js';

describe.each([6, 7])('TypeScript %i', (typescript) => {
  test('a broken tsconfig, a syntax error and a missing file are reported until they are mended', () => {
    const project = createProject({ ...chain(), 'tsconfig.json': '{ "compilerOptions": ' }, { typescript });
    const { examine, members } = compilerOn(project);
    const after = (files) => {
      project.write(files);
      return members();
    };
    expect(members()).toBe('WL1014');
    expect(examine().dependencies.files).toContainEqual(expect.stringMatching(/tsconfig\.json$/));
    expect(after({ 'tsconfig.json': leanConfig() })).toBe('one');
    expect(after({ 'tsconfig.json': leanConfig({}, { extends: './missing.json' }) })).toBe('WL1014');
    expect(after({ 'missing.json': '{}' })).toBe('one');
    expect(after({ 'src/types/base.ts': 'export interface Base { one(: }' })).toBe('WL1013');
    rmSync(project.path('src/types/base.ts'));
    expect(members()).toBe('WL1001');
    expect(after({ 'src/types/base.ts': base('two') })).toBe('two');
  });

  test('a package is seen once it is installed, and again when it is replaced', () => {
    const project = createProject(
      { ...chain(), 'src/types/base.ts': "export type { Base } from 'late';" },
      { typescript },
    );
    const { members } = compilerOn(project);
    expect(members()).toBe('WL1001');
    project.write({ 'node_modules/late/index.d.ts': base('one'), 'node_modules/late/package.json': '{}' });
    expect(members()).toBe('one');
    renameSync(project.path('node_modules/late'), project.path('node_modules/old'));
    project.write({ 'node_modules/late/index.d.ts': base('two'), 'node_modules/late/package.json': '{}' });
    expect(members()).toBe('two');
  });

  test("a host's own text serves that file alone, and stripped types are refused", () => {
    const project = createProject(chain(), { typescript });
    const { members } = compilerOn(project);
    const text = project.read('src/main.ts');
    expect(members('src/main.ts', text.replace('<Repo>', '<{ four(): number }>'))).toBe('four');
    const stripped = text.replace('<Repo>', '').replace(/import type.*/, '');
    expect([members('src/main.ts', stripped), members('src/main.ts', stripped)]).toEqual(['WL1016', 'WL1016']);
    expect(members()).toBe('one');
  });
});

/** Keeps the native checkers that the script starts in `children`. */
const PRELUDE = `
  const fs = require('node:fs');
  const children = [];
  require('node:diagnostics_channel').subscribe('child_process', ({ process }) => children.push(process));
  const options = { presets: ['@babel/preset-typescript'], plugins: [['wrapless/babel', { cache: false }]] };
  const build = () => require('@babel/core').transformFileSync('src/main.ts', options).code;`;

test('a killed native checker is replaced on the next compile', async () => {
  const script = `${PRELUDE}
    const first = build();
    children[0].ref();
    children[0].on('exit', () => {
      const second = build();
      children[1].kill('SIGKILL');
      fs.writeFileSync('src/types/base.ts', ${JSON.stringify(base('two'))});
      console.log(second === first, build().includes('two('), children.length);
    });
    children[0].kill('SIGKILL');`;
  const project = createProject({ ...chain(), 'kill.cjs': script }, { typescript: 7 });
  expect(await project.run('kill.cjs')).toBe('true true 3\n');
});

test('rebuilds leave memory flat, in Node and in the native checker', () => {
  const { dir } = createProject({}, { typescript: null });
  const { node, native } = measure(
    writeProject(join(dir, 'bench'), { features: 1, typescript: 7, isLean: true }),
    'memory',
    '150',
  );
  // In megabytes. Node alone grows by about 7 if snapshots are never disposed.
  expect(node.at(-1) - node[1]).toBeLessThan(2);
  expect(native.at(-1) - native[1]).toBeLessThan(40);
});
