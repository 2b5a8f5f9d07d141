// Only its type is imported, so nothing may load it.
export const KIND: unique symbol = Symbol('kind');

export interface Kinded {
  run(): string;
  [KIND]?(): string;
}

Object.assign(globalThis, { isLoadedForType: true });
