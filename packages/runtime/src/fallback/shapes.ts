import { cached } from '../objects/values.ts';

const MOST_SHAPES = 64;

/** Prototypes by owner and signature. Bounded, because objects with ever new keys have no end of shapes. */
export type Shapes = WeakMap<object, [signature: unknown[], prototype: object][]>;

export function prototypeFor(shapes: Shapes, owner: object, signature: unknown[], build: () => object): object {
  const known = cached(shapes, owner, () => []);
  let shape = known.find(
    ([other]) => other.length === signature.length && other.every((part, at) => part === signature[at]),
  );
  if (!shape) {
    shape = [signature, build()];
    if (known.unshift(shape) > MOST_SHAPES) known.pop();
  }
  return shape[1];
}
