import { sourcesIn } from './sources.js';

const all = sourcesIn('test', 'fixtures');
const isOutput = (name) => /\.out\.tsx?$/.test(name);

export const outputNameOf = (name) => name.replace(/\.tsx?$/, '.out$&');

/** The inputs and what they import, as a project's `src/fixtures`. */
export const fixtureFiles = Object.fromEntries(
  Object.entries(all).flatMap(([name, text]) => (isOutput(name) ? [] : [[name.replace('src', 'src/fixtures'), text]])),
);

/** Each as `inlined/before.ts`. */
export const fixtures = Object.keys(fixtureFiles)
  .map((name) => name.replace('src/fixtures/', ''))
  .filter((name) => !name.startsWith('imported/'));

export const LOG_MARK = '// | ';

function recordedLog(name) {
  const lines = (all[`src/${outputNameOf(name)}`] ?? '').split('\n');
  return lines.filter((line) => line.startsWith(LOG_MARK)).map((line) => line.slice(LOG_MARK.length));
}

/** A program that runs some fixtures, and fails unless each logs what its output records. */
export const programFor = (names) => `
import assert from 'node:assert/strict';
import { lines } from './fixtures/imported/queue.js';
${names.map((name, index) => `import run${index} from './fixtures/${name.replace(/tsx?$/, 'js')}';`).join('\n')}

async function check(name: string, run: () => unknown, expected: string[]) {
  await run();
  assert.deepEqual({ [name]: lines.splice(0) }, { [name]: expected });
}

async function checkAll() {
${names.map((name, index) => `  await check('${name}', run${index}, ${JSON.stringify(recordedLog(name))});`).join('\n')}
}
void checkAll();
`;
