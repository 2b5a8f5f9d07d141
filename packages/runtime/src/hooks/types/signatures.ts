import type { Fn } from '../../objects/values.ts';

export type MethodKey<T> = { [K in keyof T]-?: NonNullable<T[K]> extends Fn ? K : never }[keyof T];
export type Method<T, K extends keyof T> = Extract<T[K], Fn>;

/** When `after` and `error` run for a thenable that is no plain promise. */
export type Settle = 'promises' | Waiting;
export type Waiting = 'thenables' | 'awaited';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * TypeScript matches signatures from the last one back, and repeats the first where it runs out. `| object` spares
 * it from then proving the match, which takes seconds on an ORM's types and can fail for a generic signature.
 */
// biome-ignore format: one signature to a line
type LastEight<F> = F extends object | {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
  (...args: infer A7): infer R7;
  (...args: infer A8): infer R8;
} ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8]] : never;

type Pair = [args: any[], result: unknown];
type Overloaded<Pairs> = Pairs extends [infer First extends Pair, ...infer Rest]
  ? ((...args: First[0]) => First[1]) & Overloaded<Rest>
  : unknown;

/**
 * An intersection drops repeated signatures, so those already read, put in front, uncover the eight before them.
 * A generic signature is never dropped: the reading ends when a round finds nothing new.
 */
type Earlier<F, Read, Previous, Last extends Pair[] = LastEight<Read & F>> =
  Same<Last, Previous> extends true ? never : Last[number] | Earlier<F, Read & Overloaded<Last>, Last>;

/** Whether the first signature was repeated, so that there are no more. Comparing results would be slow. */
type AreAll<Last extends Pair[]> = Alike<Outline<Last[0][0]>, Outline<Last[1][0]>>;
/** Unlike `Same`, this does not look into a type that stands on both sides. */
type Alike<A, B> = [A, B] extends [B, A] ? true : false;
/** A callback stands as its number of parameters: comparing those, such as an ORM's transaction, takes seconds. */
type Outline<Args> = { [Position in keyof Args]: Arity<Args[Position]> };
type Arity<Argument> = Argument extends Fn ? [LastArguments<Argument>['length']] : Argument;
type LastArguments<F> = F extends object | ((...args: infer A extends unknown[]) => any) ? A : never;

/** `[arguments, result]` for each overload of F. */
type Overloads<F> = F extends unknown
  ? AreAll<LastEight<F>> extends true
    ? LastEight<F>[number]
    : Earlier<F, unknown, []>
  : never;

/** As `Arguments`, but it gives up at eight overloads. Reading all of a client's thousands would take many seconds. */
export type FewArguments<F> = F extends unknown
  ? AreAll<LastEight<F>> extends true
    ? LastEight<F>[number][0]
    : any[]
  : never;

/** The arguments of any overload of F. */
export type Arguments<F> = Overloads<F> extends infer Each extends Pair ? Each[0] : never;
/** The result of any overload of F. */
export type Result<F> = Overloads<F> extends infer Each extends Pair ? Each[1] : never;
export type LastResult<F> = F extends object | ((...args: any) => infer R) ? R : never;

/** The value of a plain promise. Any other result, a promise subclass included, stays as it is. */
export type Settled<R> = R extends Promise<infer V> ? (Promise<V> extends R ? V : R) : R;
/** What `after` sees of the result R. */
export type Outcome<R, S> = 'promises' extends S ? Settled<R> : Awaited<R>;
