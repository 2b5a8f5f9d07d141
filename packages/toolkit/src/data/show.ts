import { isObject } from '@wrapless/runtime/internal';
import { tagOf } from './copy.ts';

const MOST_ITEMS = 10;
const GREATEST_DEPTH = 3;
const LONGEST_STRING = 200;

const showSome = <T>(items: readonly T[], showItem: (item: T) => string): string =>
  [...items.slice(0, MOST_ITEMS).map(showItem), ...(items.length > MOST_ITEMS ? ['...'] : [])].join(', ');

function show(value: unknown, depth: number): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_STRING ? `${value.slice(0, LONGEST_STRING)}...` : value);
  }
  if (typeof value === 'function') return '[function]';
  if (!isObject(value)) return typeof value === 'bigint' ? `${value}n` : String(value);
  if (depth === GREATEST_DEPTH) return '...';
  if (Array.isArray(value)) return `[${showSome(value, (item) => show(item, depth + 1))}]`;
  const tag = tagOf(value);
  if (tag === 'Date') return `Date(${value.toJSON()})`;
  if (tag === 'RegExp' || tag === 'URL' || tag === 'Error') return `${tag}(${value})`;
  const fields = showSome(Object.keys(value), (key) => {
    const member = Object.getOwnPropertyDescriptor(value, key);
    return `${key}: ${member?.get ? '[getter]' : show(member?.value, depth + 1)}`;
  });
  const className = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  return `${className === 'Object' ? '' : `${className} `}{${fields && ` ${fields} `}}`;
}

/** A call as it might be written, cut short. Unlike `JSON.stringify`, it survives cycles and bigints. */
export const showCall = (member: string, args: readonly unknown[]): string =>
  `${member}(${showSome(args, (argument) => show(argument, 0))})`;
