import { cached } from '../objects/values.ts';

const MOST_PROTOTYPES = 64;

/** Prototypes by owner and signature. Bounded, because objects with ever new keys would need no end of them. */
export type Prototypes = WeakMap<object, [signature: unknown[], prototype: object][]>;

export function prototypeFor(prototypes: Prototypes, owner: object, signature: unknown[], build: () => object): object {
  const known = cached(prototypes, owner, () => []);
  let entry = known.find(
    ([other]) => other.length === signature.length && other.every((part, at) => part === signature[at]),
  );
  if (!entry) {
    entry = [signature, build()];
    if (known.unshift(entry) > MOST_PROTOTYPES) known.pop();
  }
  return entry[1];
}
