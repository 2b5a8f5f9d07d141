// The whole sweep. Prints the counts, and fails if any site is at fault.
import setup from '../../harness/global-setup.js';
import { sweep } from './sweep.js';

const cleanUp = setup();
try {
  for (const version of [6, 7]) {
    const { counts, faults } = sweep(version);
    console.log(`TypeScript ${version}`);
    console.table({ ...counts, faults: faults.length });
    for (const fault of faults) console.error(fault);
    if (faults.length > 0) process.exitCode = 1;
  }
} finally {
  cleanUp();
}
