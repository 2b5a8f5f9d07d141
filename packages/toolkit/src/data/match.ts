import type { Members } from '@wrapless/runtime/internal';
import { isInternal } from '@wrapless/runtime/internal';
import { isRecord } from '../plain-data.ts';
import { tagOf } from './copy.ts';

/** The pairs being compared further up, flat. Meeting one again closes a cycle. */
type Open = object[];

/** JSON cannot say `undefined`, so a property that holds it counts as absent. */
const fieldsOf = (object: Members): string[] => Object.keys(object).filter((key) => object[key] !== undefined);

function sameFields(wanted: Members, given: Members, open: Open): boolean {
  const keys = fieldsOf(wanted);
  return (
    keys.every((key) => Object.hasOwn(given, key) && same(wanted[key], given[key], open)) &&
    keys.length === fieldsOf(given).length
  );
}

function sameItems(wanted: ArrayLike<unknown>, given: ArrayLike<unknown>, open: Open): boolean {
  for (let index = Math.max(wanted.length, given.length) - 1; index >= 0; index--) {
    if (!same(wanted[index], given[index], open)) return false;
  }
  return true;
}

function sameInAnyOrder(wanted: Iterable<unknown>, given: Iterable<unknown>, open: Open): boolean {
  const left = [...given];
  for (const entry of wanted) {
    const index = left.findIndex((other) => same(entry, other, open));
    if (index < 0) return false;
    left.splice(index, 1);
  }
  return left.length === 0;
}

export const bytesOf = (value: any): Uint8Array =>
  ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : new Uint8Array(value);

function sameObject(wanted: any, given: any, open: Open): boolean {
  if (Array.isArray(wanted)) {
    return Array.isArray(given) && wanted.length === given.length && sameItems(wanted, given, open);
  }
  const tag = tagOf(wanted);
  if (tag !== tagOf(given)) return false;
  if (tag === 'Date') return Object.is(wanted.getTime(), given.getTime());
  if (tag === 'RegExp' || tag === 'URL' || tag === 'URLSearchParams') return `${wanted}` === `${given}`;
  if (tag === 'Map' || tag === 'Set') return sameInAnyOrder(wanted, given, open);
  if (tag === 'ArrayBuffer' || ArrayBuffer.isView(wanted)) return sameItems(bytesOf(wanted), bytesOf(given), open);
  // A stub or a wrapper is more than its fields.
  if (Object.getOwnPropertySymbols(wanted).some(isInternal)) return false;
  if (isRecord(wanted)) return sameFields(wanted, given, open);
  if (Object.getPrototypeOf(wanted) !== Object.getPrototypeOf(given)) return false;
  // An instance that shows no field keeps its state elsewhere, and equals only itself.
  const showsState = tag === 'Error' ? wanted.message === given.message : Object.keys(wanted).length > 0;
  return showsState && sameFields(wanted, given, open);
}

function same(wanted: unknown, given: unknown, open: Open): boolean {
  if (wanted === given) return true;
  if (typeof wanted !== 'object' || typeof given !== 'object' || !wanted || !given) return Object.is(wanted, given);
  for (let index = 0; index < open.length; index += 2) {
    if (open[index] === wanted && open[index + 1] === given) return true;
  }
  open.push(wanted, given);
  const isSame = sameObject(wanted, given, open);
  open.pop();
  open.pop();
  return isSame;
}

/** Whether a row's `args` deeply equal the call's. A trailing `undefined` counts as not passed. */
export const matches = (wanted: readonly unknown[], given: readonly unknown[]): boolean => sameItems(wanted, given, []);
