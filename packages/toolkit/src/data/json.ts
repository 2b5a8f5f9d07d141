import type { Members } from '@wrapless/runtime/internal';
import { defineField, isRecord } from '../plain-data.ts';
import { expected, fault, type Path } from './errors.ts';

/** Stored definitions depend on this limit: it may be raised, never lowered. */
const DEEPEST_VALUE = 100;

/** Copies a value that JSON can hold, and refuses any other. */
export function copyJson(value: unknown, path: Path = []): unknown {
  return copyAt(value, path, []);
}

function copyAt(value: unknown, root: Path, steps: PropertyKey[]): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  const isList = Array.isArray(value);
  if (!isList && !isRecord(value)) expected([...root, ...steps], 'JSON (stub() takes other values)', value);
  if (steps.length === DEEPEST_VALUE) {
    fault(
      [...root, ...steps],
      `is nested more than ${DEEPEST_VALUE} levels deep. Flatten the value, or break its cycle`,
    );
  }
  const copy: Members = isList ? [] : {};
  for (const key of isList ? value.keys() : Object.keys(value as Members)) {
    steps.push(key);
    const part = copyAt((value as Members)[key], root, steps);
    steps.pop();
    // Assigning is several times faster, and safe for a name that is not inherited.
    if (!isList && key in copy) defineField(copy, key, part);
    else copy[key] = part;
  }
  return copy;
}

/** JSON cannot hold an Error, so a string, or an object with a `message`, stands for one. */
export function errorFromJson(value: unknown): unknown {
  if (typeof value === 'string') return new Error(value);
  if (!isRecord(value) || typeof value.message !== 'string') return value;
  const error = new Error(value.message);
  for (const key of Object.keys(value)) if (key !== 'message') defineField(error, key, value[key]);
  return error;
}
