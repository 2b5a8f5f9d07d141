// We take any later TypeScript, and read some things that it does not promise. A missing flag would be `undefined`,
// which is 0 in every test of bits. So each of these is an error where it is missed.
import type ts from 'typescript';
import { catalogue, ProjectError } from '../diagnostics.ts';

export function required<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw new ProjectError(catalogue.incompleteTypeScript(name));
  return value;
}

/** A copy that throws for a name that it lacks. Only such a name gets as far as the Proxy, so the rest stay fast. */
function strict<T extends object>(entries: [string, unknown][], prefix: string): T {
  const missing = new Proxy(
    {},
    { get: (_, name) => (typeof name === 'string' ? required(undefined, prefix + name) : undefined) },
  );
  return Object.setPrototypeOf(Object.fromEntries(entries), missing);
}

const copies = new WeakMap<object, object>();

/** TypeScript's module, in which a missing function or a missing member of an enum is an error. */
export function syntaxOf<T extends object>(module: T): T {
  const isEnum = (name: string, value: unknown): value is object =>
    /(Flags|Kind)$/.test(name) && typeof value === 'object';
  const copy =
    copies.get(module) ??
    strict(
      Object.entries(module).map(([name, value]) => [
        name,
        isEnum(name, value) ? strict(Object.entries(value), `${name}.`) : value,
      ]),
      '',
    );
  copies.set(module, copy);
  return copy as T;
}

/** What tells a type that did not resolve from a true `any`. */
export const intrinsicNameOf = (type: ts.Type, { Any }: { Any: number }): string =>
  type.flags & Any ? required((type as { intrinsicName?: string }).intrinsicName, 'Type.intrinsicName') : '';
