import { OTHER_HOSTS, testCasesIn } from '../harness/case-suite.js';

testCasesIn(OTHER_HOSTS.filter((name) => name.includes('TypeScript 7')));
