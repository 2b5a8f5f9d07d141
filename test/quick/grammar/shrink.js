// Makes a failing site smaller for as long as it fails in the same way.
import { programOf } from './program.js';
import { scriptOf } from './realm.js';
import { primary, print } from './syntax.js';

const CANDIDATES_PER_ROUND = 24;
const MOST_ROUNDS = 30;

const nearest = (node, kind) =>
  node.parts
    .filter((part) => typeof part === 'object')
    .flatMap((part) => (part.kind === kind ? part : nearest(part, kind)));

function replacementsFor(node) {
  if (node.kind === 'expression') return [primary`(0)`, ...nearest(node, 'expression')];
  if (node.kind === 'statement') return ['', ...nearest(node, 'statement')];
  return node.kind === 'optional' ? [''] : [];
}

/** Each change of one node, as `[node, replacement]`, with the greatest saving first. */
function changesIn(site) {
  const changes = [];
  const visit = (node) => {
    if (typeof node !== 'object') return;
    const { length } = print(node);
    for (const replacement of replacementsFor(node))
      changes.push([node, replacement, length - print(replacement).length]);
    node.parts.forEach(visit);
  };
  visit(site);
  return changes.filter(([, , saving]) => saving > 0).sort((a, b) => b[2] - a[2]);
}

function replace(node, replacements) {
  if (typeof node !== 'object') return node;
  if (replacements.has(node)) return replace(replacements.get(node), replacements);
  const parts = node.parts.map((part) => replace(part, replacements));
  return { ...node, parts: node.kind === 'required' && parts.every((part) => part === '') ? [';'] : parts };
}

function parses(file) {
  try {
    return !!scriptOf(programOf(file));
  } catch {
    return false;
  }
}

/** Takes and returns a file of one site. `isSame` says whether a failure is the one to keep. */
export async function shrink(comparison, file, isSame) {
  let [site] = file.sites;
  let { moduleNames } = file;
  const failing = async (sites, names = moduleNames) =>
    (await comparison.compare(sites.map((each) => ({ moduleNames: names, sites: [each] })))).map(([{ failures }]) =>
      failures.some(isSame),
    );
  if ((await failing([site], []))[0]) moduleNames = [];

  let changes = changesIn(site);
  for (let round = 0; round < MOST_ROUNDS && changes.length > 0; round++) {
    const tried = changes
      .splice(0, CANDIDATES_PER_ROUND)
      .filter((change) => parses({ moduleNames, sites: [replace(site, new Map([change]))] }));
    if (tried.length === 0) continue;
    const fails = await failing(tried.map((change) => replace(site, new Map([change]))));
    const kept = tried.filter((_, index) => fails[index]);
    if (kept.length === 0) continue;
    // Changes that keep the failure one by one often keep it together.
    const together = kept.map((_, index) => replace(site, new Map(kept.slice(0, index + 1).reverse())));
    const valid = together.filter((each) => parses({ moduleNames, sites: [each] }));
    site = valid[Math.max(0, (await failing(valid)).lastIndexOf(true))];
    changes = changesIn(site);
  }
  return { moduleNames, sites: [site] };
}
