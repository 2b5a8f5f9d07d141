import { afterAll, describe, expect, test } from 'vitest';
import { Compiler, splice } from '../../../dist/esm/service/src/index.js';
import { caseFiles, casePackages } from '../../harness/cases.js';
import { buildWith, hosts } from '../../harness/hosts.js';
import { createProject } from '../../harness/project.js';

const compiler = new Compiler({});
afterAll(() => compiler.close());

function compileAll(files, typescript) {
  const project = createProject(files, { typescript, packages: casePackages });
  return Object.entries(files).map(([name, text]) => {
    // Bundlers get a copy, from the checker's thread.
    const result = structuredClone(compiler.compile(project.path(name), text));
    return [name, result ? splice(text, result).toString() : text];
  });
}

test('both checkers give the same output for the cases', () => {
  const [classic, native] = [6, 7].map((typescript) => compileAll(caseFiles, typescript));
  expect(native).toEqual(classic);
  expect(classic.flat().join()).toContain('class AccountWrapper');
});

describe.each(['tspc, ES modules', 'Babel 7, CommonJS'])('%s', (name) => {
  test('keeps directives and the licence first, drops the fallback, and leaves other files alone', async () => {
    const project = await buildWith(
      hosts[name],
      {
        'src/ours.ts':
          "'use client';\n/*! A licence */\nimport { type Hooks, wrap } from 'wrapless';\nexport const set = wrap(new Set(), {} as Hooks);",
        'src/theirs.ts': 'const wrap = <T>(value: T) => value;\nexport const set = wrap(new Set());',
      },
      { compilerOptions: { types: [] } },
    );
    const output = project.read('out/ours.js');
    expect(output).toMatch(/^("use strict";\s*)?'use client';/);
    expect(output.indexOf('A licence')).toSatisfy((at) => at > 0 && at < output.indexOf('new Set'));
    expect(output.match(/['"]wrapless.*?['"]/g)).toEqual(['"wrapless/helpers"']);
    expect(project.read('out/theirs.js')).not.toContain('wrapless');
  });
});
