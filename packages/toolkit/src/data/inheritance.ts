import type { Definition } from './definitions.ts';
import { fault, listNames } from './errors.ts';

/** `new` takes a stack frame for each. Stored definitions depend on this limit: it may be raised, never lowered. */
const MOST_ANCESTORS = 1000;

/** The definitions with each base before its subclasses. Refuses a cycle, and a chain that is too long. */
export function basesFirst(definitions: Map<string, Definition>): Definition[] {
  const ancestorCounts = new Map<Definition, number>();
  for (const start of definitions.values()) {
    const chain = new Set<Definition>();
    let next: Definition | undefined = start;
    for (; next && !ancestorCounts.has(next); next = next.base === undefined ? undefined : definitions.get(next.base)) {
      if (chain.has(next)) {
        const names = [...chain, next].map(({ name }) => name);
        const cycle = listNames(names.slice(names.indexOf(next.name)), ' -> ');
        fault([next.name, 'extends'], `makes an inheritance cycle: ${cycle}. Remove one of its links`);
      }
      chain.add(next);
    }
    let count = (next && ancestorCounts.get(next)) ?? -1;
    for (const definition of [...chain].reverse()) {
      if (++count > MOST_ANCESTORS) {
        fault([definition.name, 'extends'], `gives the class more than ${MOST_ANCESTORS} ancestors. Shorten the chain`);
      }
      ancestorCounts.set(definition, count);
    }
  }
  return [...ancestorCounts.keys()];
}
