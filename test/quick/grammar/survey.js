// Compares many generated files, and groups and describes the failures.
import { programOf } from './program.js';
import { shrink } from './shrink.js';
import { randomFile } from './sites.js';
import { print } from './syntax.js';

export const SITES_PER_FILE = 20;
const FILES_PER_PROJECT = 100;

const groupOf = ({ build, kind }) => `${build}: ${kind}`;

/**
 * Compares the files of a seed that have these numbers. The result is plain data, in which a failing site is its
 * place and length.
 */
export async function survey(comparison, seed, numbers, onProgress) {
  const found = { sites: 0, inlinedSites: 0, hooks: 0, inlinedHooks: 0, failures: [] };
  for (let start = 0; start < numbers.length; start += FILES_PER_PROJECT) {
    const batch = numbers.slice(start, start + FILES_PER_PROJECT);
    const files = batch.map((index) => randomFile(seed, index, SITES_PER_FILE));
    const results = (await comparison.compare(files)).flatMap((sites, place) =>
      sites.map((result, id) => ({ ...result, id, index: batch[place], site: files[place].sites[id] })),
    );
    for (const { hooks = [], failures, id, index, site } of results) {
      const inlined = hooks.filter((outcome) => outcome === 'inlined').length;
      found.sites++;
      found.inlinedSites += Math.sign(inlined);
      found.hooks += hooks.length;
      found.inlinedHooks += inlined;
      if (failures.length === 0) continue;
      found.failures.push({ group: groupOf(failures[0]), seed, index, id, length: print(site).length });
    }
    onProgress?.(found);
  }
  return found;
}

/** The failures of each group, shortest first. */
export function grouped(failures) {
  const groups = new Map();
  for (const failure of failures.toSorted((a, b) => a.length - b.length)) {
    if (!groups.has(failure.group)) groups.set(failure.group, []);
    groups.get(failure.group).push(failure);
  }
  return groups;
}

/** A trace from the start of the call that differs, with a mark at the first line that does. */
function excerpt(trace, line) {
  const start = Math.max(
    0,
    trace.slice(0, line).findLastIndex((each) => each.startsWith('call ')),
  );
  const shown = [...trace, '(end)'].slice(start, line + 4);
  return shown.map((each, index) => `${start + index === line ? '>' : ' '} ${each}`).join('\n');
}

export function describeFailure(text, { build, message, output, line, expected, actual }) {
  const sections = [
    ['program', text],
    ['error', message],
    ['trace, uncompiled', expected && excerpt(expected, line)],
    [`trace, ${build}`, actual && excerpt(actual, line)],
    ['output', output],
  ];
  return sections.flatMap(([title, body]) => (body ? `--- ${title}\n${body.trimEnd()}\n` : [])).join('');
}

/** Shrinks a failing site, and describes it as a program of its own. */
export async function explain(comparison, { group, seed, index, id }) {
  const { moduleNames, sites } = randomFile(seed, index, SITES_PER_FILE);
  const isSame = (failure) => groupOf(failure) === group;
  const file = await shrink(comparison, { moduleNames, sites: [sites[id]] }, isSame);
  const failure = (await comparison.failuresOf(programOf(file))).find(isSame);
  const title = `=== ${group} (seed ${seed}, file ${index}, site ${id})\n`;
  if (failure) return title + describeFailure(programOf(file), failure);
  return `${title}It only fails beside the other sites of its file.\n${programOf(file)}`;
}
