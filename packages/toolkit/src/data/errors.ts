import type { Members } from '@wrapless/runtime/internal';
import { isRecord } from '../plain-data.ts';

/** Where in a definition something is. It is only spelt out for an error. */
export type Path = readonly PropertyKey[];

function spellStep(step: PropertyKey, index: number): string {
  if (typeof step !== 'string') return `[${String(step)}]`;
  if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(step)) return `[${JSON.stringify(step)}]`;
  return index === 0 ? step : `.${step}`;
}

export const spellPath = (path: Path): string => path.map(spellStep).join('');

/** Where each fault is, for the reader of a file to find its line. */
export const faultPaths: WeakMap<object, Path> = /* @__PURE__ */ new WeakMap();

export function fault(path: Path, problem: string): never {
  const error = new TypeError(`wrapless: ${spellPath(path) || 'the definition'} ${problem}`);
  faultPaths.set(error, path);
  throw error;
}

export function kindOf(value: unknown): string {
  if (value === null || value === undefined || (typeof value === 'number' && !Number.isFinite(value)))
    return `${value}`;
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'an array';
  return isRecord(value) ? 'an object' : `an instance of ${value.constructor?.name || 'a class'}`;
}

export const expected = (path: Path, kind: string, value: unknown): never =>
  fault(path, `must be ${kind}, but is ${kindOf(value)}`);

/** A plain object, with no keys but the `known` ones if those are given. */
export function checkRecord(value: unknown, path: Path, known?: readonly string[]): Members {
  if (!isRecord(value)) return expected(path, 'a plain object', value);
  if (known) {
    for (const key of Object.keys(value)) {
      if (!known.includes(key)) fault([...path, key], `is not a known key. Use ${known.join(', ')}`);
    }
  }
  return value;
}

/** A list of names for a message, cut short if it is long. */
export const listNames = (names: readonly string[], separator = ', '): string =>
  (names.length > 20 ? [...names.slice(0, 18), '...', names.at(-1)] : names).join(separator);
