import type { Members } from '@wrapless/runtime/internal';
import { tagOf } from './copy.ts';
import { bytesOf, matches } from './match.ts';

/** The first row whose `args` match the call's. */
export type RowFinder<R> = (args: readonly unknown[]) => R | undefined;

/** This many rows are quicker to scan. */
const FEW_ROWS = 8;
/** A row with more parts than this, such as one with a cycle, is left to the scan. */
const MOST_PARTS = 100_000;
const GREATEST_DEPTH = 200;

/** One pass over a list of arguments. */
interface Walk {
  /** How many more parts it may visit. Below zero, it has given up, and its hash means nothing. */
  left: number;
  admits(object: object): boolean;
}

const mix = (hash: number, part: number): number => Math.imul((hash << 5) ^ (hash >>> 27) ^ part, 0x9e3779b1);

function hashText(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** A sum, so that the order of keys does not count. Neither does `undefined`, as in matching. */
function hashParts(object: Members, keys: Iterable<string | number>, walk: Walk, depth: number): number {
  let hash = 0;
  for (const key of keys) {
    const part = object[key];
    if (part === undefined) continue;
    const seed = typeof key === 'number' ? key : hashText(key);
    hash = (hash + mix(mix(mix(1, seed), hashOf(part, walk, depth + 1)), 1)) | 0;
    if (walk.left < 0) break;
  }
  return hash;
}

/** Equal for any two values that match. */
function hashOf(value: any, walk: Walk, depth: number): number {
  walk.left--;
  if (typeof value === 'function') return 0;
  if (typeof value !== 'object' || value === null) return hashText(String(value));
  if (depth > GREATEST_DEPTH || !walk.admits(value)) walk.left = -1;
  if (walk.left < 0) return 0;
  if (Array.isArray(value)) return hashParts(value, value.keys(), walk, depth);
  const tag = tagOf(value);
  if (tag === 'Object') return hashParts(value, Object.keys(value), walk, depth);
  if (tag === 'Date') return hashText(`${value.getTime()}`);
  if (tag === 'RegExp' || tag === 'URL') return hashText(`${value}`);
  return tag === 'ArrayBuffer' || ArrayBuffer.isView(value) ? bytesOf(value).reduce(mix, 0) : hashText(tag);
}

const hashArguments = (args: readonly unknown[], walk: Walk): number => hashParts(args, args.keys(), walk, 0) >> 2;

/** Indexes rows by a hash of their `args`. A row that holds what its author can still change has no lasting hash. */
export function rowFinder<R extends { args: readonly unknown[] }>(
  rows: readonly R[],
  isCopy: (object: object) => boolean,
): RowFinder<R> {
  if (rows.length <= FEW_ROWS) return (args) => rows.find((row) => matches(row.args, args));
  const byHash = new Map<number, number[]>();
  const unhashed: number[] = [];
  let mostParts = 0;
  for (const [position, { args }] of rows.entries()) {
    const walk = { left: MOST_PARTS, admits: isCopy };
    const hash = hashArguments(args, walk);
    if (walk.left < 0) unhashed.push(position);
    else {
      mostParts = Math.max(mostParts, MOST_PARTS - walk.left);
      if (!byHash.get(hash)?.push(position)) byHash.set(hash, [position]);
    }
  }
  return (args) => {
    const isMatch = (position: number): boolean => matches((rows[position] as R).args, args);
    // Arguments with more parts than any row has match none, however large or cyclic they are.
    const walk = { left: mostParts, admits: () => true };
    const hash = hashArguments(args, walk);
    const hashed = (walk.left < 0 ? undefined : byHash.get(hash)?.find(isMatch)) ?? rows.length;
    return rows[Math.min(hashed, unhashed.find((position) => position > hashed || isMatch(position)) ?? hashed)];
  };
}
