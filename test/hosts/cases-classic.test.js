import { OTHER_HOSTS, testCasesIn } from '../harness/case-suite.js';

// Each of these also runs on TypeScript 7, and shares its plugin with Vite or webpack, which run on both.
const isRepeated = (name) => /^(Rollup|Rolldown|Rspack|Vitest) on/.test(name) && !process.env.WRAPLESS_ALL_HOSTS;

testCasesIn(OTHER_HOSTS.filter((name) => !name.includes('TypeScript 7') && !isRepeated(name)));
