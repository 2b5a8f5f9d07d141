import { isObject } from '@wrapless/runtime/internal';
import { isPlainData } from '../plain-data.ts';

/** Equal for equal argument lists. */
export interface Fingerprint {
  /** All that counts by value, with a `@` in the place of each identity. */
  text: string;
  identities: (object | symbol)[];
}

function spell(primitive: unknown): string {
  if (typeof primitive === 'string') return JSON.stringify(primitive);
  return Object.is(primitive, -0) ? '-0' : `${primitive}${typeof primitive === 'bigint' ? 'n' : ''}`;
}

function describe(args: unknown[], isCyclic: boolean): Fingerprint | undefined {
  const identities: Fingerprint['identities'] = [];
  const seen = new Map<object, number>();
  let metCycle = false;
  const visit = (value: unknown): string => {
    if (metCycle) return '';
    if (!isObject(value) && typeof value !== 'symbol') return spell(value);
    if (!isPlainData(value)) {
      identities.push(value);
      return '@';
    }
    if (seen.has(value)) {
      metCycle = !isCyclic;
      return `#${seen.get(value)}`;
    }
    seen.set(value, seen.size);
    const keys = Object.keys(value).sort();
    const fields = keys.map((key) => `${spell(key)}:${visit(value[key])}`).join();
    if (!isCyclic) seen.delete(value);
    return Array.isArray(value) ? `${value.length}[${fields}]` : `{${fields}}`;
  };
  const text = visit(args);
  return metCycle ? undefined : { text, identities };
}

/**
 * An object that occurs twice is spelt out twice, so that it equals two copies. With a cycle that
 * would never end, so there each object is spelt once and then referred to by number.
 */
export const fingerprint = (args: unknown[]): Fingerprint =>
  describe(args, false) ?? (describe(args, true) as Fingerprint);
