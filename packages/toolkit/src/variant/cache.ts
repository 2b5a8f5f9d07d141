import { cached } from '@wrapless/runtime/internal';
import type { Fingerprint } from './fingerprint.ts';

/**
 * A tree with one level for each identity among the arguments. A class usually refers to its
 * arguments, so it must hang below all of them, weakly, or it would keep them alive.
 */
export interface Cache<V> {
  byObject?: WeakMap<object, Cache<V>>;
  bySymbol?: Map<symbol, Cache<V>>;
  byText?: Map<string, V>;
}

/** The entries for these identities, by the text of a fingerprint. */
export function shelfFor<V>(cache: Cache<V>, { identities }: Fingerprint): Map<string, V> {
  let level = cache;
  for (const identity of identities) {
    level =
      typeof identity === 'symbol'
        ? cached((level.bySymbol ??= new Map()), identity, () => ({}))
        : cached((level.byObject ??= new WeakMap()), identity, () => ({}));
  }
  return (level.byText ??= new Map());
}
