// The options of a site, with the sets and hooks that are defined elsewhere put in the place of their names.
import { HOOK_NAMES, OPTION_NAMES } from '@wrapless/runtime/rules';
import { type Expression, type HiddenValue, idOf, type Span } from '../../model.ts';
import { entryOf, isWrittenOut, type ObjectLiteral } from '../options.ts';

/** A definition may lead back to itself. */
const MOST_STEPS = 8;

const LISTS = ['only', 'except'];
/** These decide how the wrapper itself is made, so a class cannot leave them to a set that may turn out to differ. */
const FLAGS = OPTION_NAMES.filter((name) => ![...HOOK_NAMES, ...LISTS, 'methods'].includes(name));

const NO_NAMES: Expression = { start: 0, end: 0, kind: 'array', items: [] };

type Hidden = Span & HiddenValue;
type Role = 'set' | 'methods' | 'hook';
type Resolve = (value: Hidden, role: Role, steps: number) => Expression | undefined;

const mapped = <T>(list: T[], change: (item: T) => T): T[] => {
  const changed = list.map(change);
  return changed.every((item, index) => item === list[index]) ? list : changed;
};

/** A value with what `resolve` returns in place of each hidden set and hook. */
function resolved(value: Expression, role: Role, steps: number, resolve: Resolve): Expression {
  if (value.kind === 'hidden') {
    const seen = steps < MOST_STEPS ? resolve(value, role, steps + 1) : undefined;
    const fits =
      role === 'hook' ? seen?.kind === 'function' : seen && seen.kind !== 'function' && seen.kind !== 'constant';
    return fits ? (seen as Expression) : value;
  }
  if (value.kind === 'array' && role === 'set') {
    const items = mapped(value.items, (item) => resolved(item, role, steps, resolve));
    return items === value.items ? value : { ...value, items };
  }
  // The stamp of a set only covers what its own module has put in.
  if (value.kind !== 'object' || role === 'hook' || value.stamp) return value;
  const entries = mapped(value.entries, (entry) => {
    const roleInSet = HOOK_NAMES.includes(entry.key as string) ? 'hook' : entry.key === 'methods' && 'methods';
    const inner = role === 'methods' ? 'set' : roleInSet;
    const seen = inner ? resolved(entry.value, inner, steps, resolve) : entry.value;
    return seen === entry.value ? entry : { ...entry, value: seen };
  });
  return entries === value.entries ? value : { ...value, entries };
}

/** `{ ...base, … }`. It keeps the span of the base, since a spread copies the captured variables that this holds. */
function overlaid(base: ObjectLiteral, { entries }: ObjectLiteral): ObjectLiteral {
  const kept = base.entries.filter(({ key }) => !entries.some((other) => idOf(other.key) === idOf(key)));
  return { ...base, entries: [...kept, ...entries] };
}

/** Whether a spread has nothing beside it but lists that are written out. */
export const onlyLimits = ({ parts: [shown] }: HiddenValue): boolean =>
  shown?.kind === 'object' &&
  shown.entries.every(({ key, value }) => LISTS.includes(key as string) && isWrittenOut(value));

function limited(spread: Hidden, base: Expression | undefined): ObjectLiteral | undefined {
  if (base?.kind !== 'object' || !onlyLimits(spread)) return undefined;
  const shown = spread.parts[0] as ObjectLiteral;
  const lists = [...(base.guess?.lists ?? []), ...shown.entries.map(({ key }) => key as string)];
  return { ...overlaid(base, shown), ...(base.guess && { guess: { ...base.guess, lists } }) };
}

/** A stamped set, or a list that holds one, which the wrapper will have to confirm when it is made. */
function guessed(value: Expression, steps: number): Expression | undefined {
  if (value.kind !== 'hidden' || steps > MOST_STEPS || FLAGS.some((name) => value.mayHave(name))) return undefined;
  if (value.spread) return limited(value, guessed(value.spread, steps + 1));
  const likely = value.likely();
  const guess = { declared: value, lists: undefined };
  if (likely?.kind === 'array') {
    const items = mapped(likely.items, (item) => guessed(item, steps + 1) ?? item);
    return items === likely.items ? undefined : { ...likely, items, guess };
  }
  if (likely?.kind !== 'object') return likely && guessed(likely, steps + 1);
  return likely.stamp && !FLAGS.some((name) => entryOf(likely, name)) ? { ...likely, guess } : undefined;
}

const certain: Resolve = (value, role, steps) => {
  if (value.spread && role === 'set') return limited(value, resolved(value.spread, role, steps, certain));
  const found = value.definition();
  const seen = 'what' in found ? undefined : resolved(found, role, steps, certain);
  if (seen && seen.kind !== 'hidden') return seen;
  return role === 'set' ? guessed(value, steps) : undefined;
};

/** What a class can be made from: the sets that this module defines, and those that any module has stamped. */
export const withDefinitions = (options: Expression): Expression => resolved(options, 'set', 0, certain);

const likely: Resolve = (value, role, steps) => {
  const follow = (inner: Expression): Expression => resolved(inner, role, steps, likely);
  const [base, shown] = value.spread ? [follow(value.spread), value.parts[0]] : [];
  const found = base?.kind === 'object' && shown?.kind === 'object' ? overlaid(base, shown) : value.likely();
  if (!found) return value.parts.length > 0 ? { ...value, parts: value.parts.map(follow) } : undefined;
  // Its type may tell the names in such a list.
  const hidesNames = found.kind === 'object' && LISTS.some((name) => !isWrittenOut(entryOf(found, name) ?? NO_NAMES));
  return hidesNames ? undefined : follow(found.kind === 'object' ? { ...found, stamp: undefined } : found);
};

/** What warnings go by: each set as it is written, in any module and whatever type it is declared with. */
export const asDeclared = (options: Expression): Expression => resolved(options, 'set', 0, likely);
