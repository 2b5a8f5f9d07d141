import type { Fn } from '@wrapless/runtime/internal';
import { cached, defineHidden, namedAs } from '@wrapless/runtime/internal';
import { defineField, isPlainData, isRecord } from '../plain-data.ts';
import { answering } from './answer.ts';
import { copyValue, isCopiedBuiltIn } from './copy.ts';
import { checkRecord, expected, fault, type Path, spellPath } from './errors.ts';
import { type RowRules, readTable } from './rows.ts';
import { showCall } from './show.ts';
import type { Row } from './types.ts';

type Stubbed<T, M> = [NonNullable<M>] extends [(...args: infer A) => infer R]
  ? readonly Omit<Row<A, R>, 'new' | 'call' | (T extends R ? never : 'returnsThis')>[] | { value: M }
  : { value: M };

/** Keeps a stub from passing for plain data, which would be copied and compared by its fields. */
const STUB: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.stub');

/** What `await`, JSON, printers and test runners look for on any object, and would call if they found it. */
const PROBED = /^(then|toJSON|inspect|asymmetricMatch|nodeType|tagName|hasAttribute|length)$|^(__|_is|\$\$|@@)/;

const onlyInData = (_: unknown, path: Path): never =>
  fault(path, 'is only for fromData(). Put the instance under returns');

const rules: RowRules = {
  copy: copyValue,
  isCopy: (object) => isPlainData(object) || isCopiedBuiltIn(object),
  checkClassName: onlyInData,
  readCall: onlyInData,
};

function readMember(key: PropertyKey, member: unknown): unknown {
  const path = ['stub', key];
  if (Array.isArray(member)) {
    return answering(readTable(member, path, rules), ['stub'], key, ({ value }) => copyValue(value));
  }
  if (!isRecord(member) || !('value' in member)) return expected(path, 'an array of rows, or { value }', member);
  return checkRecord(member, path, ['value']).value;
}

function unstubbed(key: string): Fn {
  const method = (...args: unknown[]): never => {
    throw new Error(`wrapless: ${showCall(spellPath(['stub', key]), args)} is not stubbed. Add rows for ${key}`);
  };
  return namedAs(method, key, 0);
}

/**
 * One object of type T from rows, checked against T. A method that is left out throws when called.
 *
 * - Plain data, dates, regular expressions, URLs, binary data, maps and sets match by content, and an error by its
 *   class, message and fields. As outcomes they are copied, but not the items of a map or a set, nor an error whose
 *   class has methods or getters.
 * - Another instance matches by class and enumerable fields, or else by identity, as a function does. Neither is
 *   copied.
 * - `{ value }` is never copied. Also use it for an overloaded method, a mock, or an optional member that is absent.
 * - To be safe to await, print and compare, a stub reads these as `undefined` unless they are given: symbols, `then`,
 *   `toJSON`, `inspect`, `length`, `asymmetricMatch`, `nodeType`, `tagName`, `hasAttribute`, and names that start with
 *   `__`, `_is`, `$$` or `@@`.
 *
 * @example
 * const rates = stub<Rates>({ rate: [{ args: ['EUR'], returns: 2 }], base: { value: 'USD' } });
 */
export function stub<T extends object>(members: { [K in keyof T]?: Stubbed<T, T[K]> }): T {
  const given = checkRecord(members, []);
  const object = defineHidden({}, STUB, true);
  for (const key of Reflect.ownKeys(given)) {
    if (given[key] !== undefined) defineField(object, key, readMember(key, given[key]));
  }
  const missing = new Map<string, Fn>();
  return new Proxy(object, {
    get: (target, key, receiver) =>
      key in target || typeof key === 'symbol' || PROBED.test(key)
        ? Reflect.get(target, key, receiver)
        : cached(missing, key, () => unstubbed(key)),
  }) as T;
}
