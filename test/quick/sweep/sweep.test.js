// A sample of the sweep. `npm run test:sweep` does all of it.
import { expect, test } from 'vitest';
import { sweep } from './sweep.js';

/** One for each reason not to compile, and some with symbol keys, overloads or hundreds of members. */
const ALWAYS = /^(Array|Function|Map|Promise|Date|HTMLInputElement|assert:Assert|net:Socket|events:EventEmitter)(<|$)/;

test.each([6, 7])('wrap and adapt serve the platform types on TypeScript %i', (version) => {
  const { counts, faults } = sweep(version, (title, index) => index % 12 === version || ALWAYS.test(title));
  expect(faults).toEqual([]);
  expect(counts['wrap compiled']).toBeGreaterThan(150);
  expect(Object.keys(counts)).toEqual(expect.arrayContaining(['wrap WL2003', 'wrap WL2004', 'adapt WL1012']));
});
