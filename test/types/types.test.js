import { expect, test } from 'vitest';
import { sourcesIn } from '../harness/cases.js';
import { createProject } from '../harness/project.js';

test.each([5, 6, 7])('TypeScript %i shows each mistake, and nothing else', (typescript) =>
  createProject(sourcesIn('test', 'types'), { typescript }).run('node_modules/typescript/bin/tsc', '--noEmit'),
);

test.each([5, 6, 7])('TypeScript %i suggests the name of a misspelt method', async (typescript) => {
  const hooks = '{ methods: { clera: {} } }';
  const mistakes = [
    `wrap(set, ${hooks});`,
    `delegate(() => set, ${hooks});`,
    `intercept(set, ${hooks});`,
    `new Wrapper(set, ${hooks});`,
    `modify(Set<string>, ${hooks});`,
  ];
  const source = `
    import { delegate, intercept, Wrapper, wrap } from 'wrapless';
    import { modify } from 'wrapless/variant';
    const set = new Set<string>();
    ${mistakes.join('\n')}`;
  const project = createProject({ 'src/a.ts': source }, { typescript });
  const { output } = await project.node('node_modules/typescript/bin/tsc', '--noEmit');
  const errors = output.split(/^(?=src)/m);
  expect(errors).toEqual(mistakes.map(() => expect.stringContaining("Did you mean to write 'clear'?")));
});
