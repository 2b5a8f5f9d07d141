// The options of a site, with the sets and hooks that its module defines elsewhere put in the place of their names.
import { HOOK_NAMES } from '@wrapless/runtime/rules';
import type { DirectSite, Expression } from '../../model.ts';
import { optionFaults } from '../option-faults.ts';
import { setsAt } from '../sets.ts';

/** A definition may lead back to itself. */
const MOST_STEPS = 8;

type Role = 'set' | 'methods' | 'hook';

function defined(value: Expression, role: Role, steps: number): Expression {
  if (value.kind === 'hidden') {
    const found = steps < MOST_STEPS ? value.definition() : undefined;
    const seen = found && !('what' in found) ? defined(found, role, steps + 1) : value;
    const fits = role === 'hook' ? seen.kind === 'function' : seen.kind === 'object' || seen.kind === 'array';
    return fits ? seen : value;
  }
  if (value.kind === 'array' && role === 'set') {
    const items = value.items.map((item) => defined(item, role, steps));
    return items.every((item, index) => item === value.items[index]) ? value : { ...value, items };
  }
  if (value.kind !== 'object' || role === 'hook') return value;
  const entries = value.entries.map((entry) => {
    const roleInSet = HOOK_NAMES.includes(entry.key as string) ? 'hook' : entry.key === 'methods' && 'methods';
    const inner = role === 'methods' ? 'set' : roleInSet;
    const seen = inner ? defined(entry.value, inner, steps) : entry.value;
    return seen === entry.value ? entry : { ...entry, value: seen };
  });
  return entries.every((entry, index) => entry === value.entries[index]) ? value : { ...value, entries };
}

/** A set that serves several types may name what this one lacks. Such options stay as they are, for the runtime. */
export function withDefinitions(site: DirectSite, options: Expression, mayInline: boolean): Expression {
  const seen = mayInline ? defined(options, 'set', 0) : options;
  return seen === options || optionFaults(site, setsAt(site, seen)).length > 0 ? options : seen;
}
