import { fixtureFiles, fixtures, programFor } from './fixtures.js';
import { sourcesIn } from './sources.js';

export { sourcesIn };

/** JSX needs settings that differ in each host. */
const portable = fixtures.filter((name) => !name.endsWith('.tsx'));

export const needsCompiler = (name) => name.includes('.compiled.');

export const caseFiles = {
  ...sourcesIn('test', 'cases'),
  ...Object.fromEntries(Object.entries(fixtureFiles).filter(([name]) => !name.endsWith('.tsx'))),
  'src/fixtures.ts': programFor(portable.filter((name) => !needsCompiler(name))),
  'src/fixtures.compiled.ts': programFor(portable.filter(needsCompiler)),
};

/** The programs. Subfolders hold what they import. */
export const cases = Object.keys(caseFiles).filter((name) => /^src\/[^/]+\.tsx?$/.test(name));

/** What the cases import besides wrapless. */
export const casePackages = ['openai', 'reflect-metadata'];
