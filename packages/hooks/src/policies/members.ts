// What an argument holds, as far as that can be seen without running its code to any effect.
import { isBranded, type Members, unwrap } from '@wrapless/runtime/internal';

/** It hands out a field. Any other getter may well make a new stream for each attempt. */
const PLAIN_GETTER = /\(\)\s*\{\s*return\s+[\w$]+(\??\.#?[\w$]+)*;?\s*}$/;

const isPlainGetter = ({ get }: PropertyDescriptor): boolean =>
  !!get && PLAIN_GETTER.test(Function.prototype.toString.call(get));

export function isData(value: Members): boolean {
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}

const inherited = /* @__PURE__ */ new WeakMap<object, string[]>();

function plainGettersOf(prototype: object | null): string[] {
  if (!prototype) return [];
  const keys = inherited.get(prototype) ?? [
    ...Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, member]) =>
      isPlainGetter(member) ? key : [],
    ),
    ...plainGettersOf(Object.getPrototypeOf(prototype)),
  ];
  inherited.set(prototype, keys);
  return keys;
}

export function* membersIn(value: Members, isInstance: boolean): Iterable<unknown> {
  if (ArrayBuffer.isView(value)) return;
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return yield* value.values();
  if (isBranded(value)) return yield unwrap(value);
  if (value instanceof AbortController) yield value.signal;
  for (const key of Object.keys(value)) {
    const member = isInstance && key.startsWith('_') ? undefined : Object.getOwnPropertyDescriptor(value, key);
    if (member) yield isPlainGetter(member) ? (value as Members)[key] : member.value;
  }
  if (isInstance) for (const key of plainGettersOf(Object.getPrototypeOf(value))) yield (value as Members)[key];
}
