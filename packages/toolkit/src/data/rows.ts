import { checkRecord, expected, fault, type Path } from './errors.ts';
import { type RowFinder, rowFinder } from './row-index.ts';

const OUTCOMES = ['returns', 'resolves', 'throws', 'rejects', 'new', 'call', 'returnsThis'] as const;
const ROW_KEYS = /* @__PURE__ */ ['args'].concat(OUTCOMES);

export interface Answer {
  outcome: (typeof OUTCOMES)[number];
  value: unknown;
}

/** The rows of one method, checked and copied. */
export interface Table {
  find: RowFinder<Answer>;
  otherwise: Answer | undefined;
}

/** What `fromData` and `stub` each accept in a row. The functions refuse the rest. */
export interface RowRules {
  copy(value: unknown, path: Path): unknown;
  /** Whether an object in a row is a copy, which no one can change later. */
  isCopy(object: object): boolean;
  checkClassName(name: unknown, path: Path): string;
  readCall(call: unknown, path: Path): unknown;
}

function readAnswer(row: Record<string, unknown>, path: Path, rules: RowRules): Answer {
  // `resolves: undefined` is how a stub says `Promise<void>`, but yields to an outcome that has a value.
  const present = OUTCOMES.filter((key) => Object.hasOwn(row, key));
  const [first, second] = present.filter((key) => row[key] !== undefined);
  const outcome = first ?? present.find((key) => !['new', 'call', 'returnsThis'].includes(key)) ?? 'returns';
  if (second) fault(path, `has both ${outcome} and ${second}. Keep one`);
  const value = row[outcome];
  if (value === undefined) return { outcome, value };
  const at = [...path, outcome];
  if (outcome === 'returnsThis' && value !== true) fault(at, 'must be true, or left out');
  if (outcome === 'call') return { outcome, value: rules.readCall(value, at) };
  return { outcome, value: outcome === 'new' ? rules.checkClassName(value, at) : rules.copy(value, at) };
}

export function readTable(given: unknown, path: Path, rules: RowRules): Table {
  if (!Array.isArray(given)) return expected(path, 'an array of rows, such as [{ "returns": 1 }]', given);
  const rows: (Answer & { args: unknown[] })[] = [];
  let otherwise: Answer | undefined;
  for (let index = 0; index < given.length; index++) {
    const at = [...path, index];
    const row = checkRecord(given[index], at, ROW_KEYS);
    const { outcome, value } = readAnswer(row, at, rules);
    if (row.args === undefined) {
      if (otherwise) fault(at, 'is a second default row. Give it args, or remove one');
      otherwise = { outcome, value };
    } else {
      at.push('args');
      if (!Array.isArray(row.args)) expected(at, 'an array', row.args);
      rows.push({ args: rules.copy(row.args, at) as unknown[], outcome, value });
    }
  }
  return { find: rowFinder(rows, rules.isCopy), otherwise };
}
