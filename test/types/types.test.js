import { test } from 'vitest';
import { sourcesIn } from '../support/cases.js';
import { createProject } from '../support/project.js';

test.each([5, 6, 7])('TypeScript %i shows each mistake, and nothing else', (typescript) =>
  createProject(sourcesIn('test', 'types'), { typescript }).run('node_modules/typescript/bin/tsc', '--noEmit'),
);
