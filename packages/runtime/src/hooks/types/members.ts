import type { Arguments, Fn, Result, Settled } from './signatures.ts';

/** The keys that any arm of the union has. */
export type Keys<Owner> = Owner extends object ? keyof Owner : never;
/** The arms of the union that have K. */
export type Having<Owner, K> = Owner extends object ? (K extends keyof Owner ? Owner : never) : never;
export type Member<Owner, K> = Owner extends object ? (K extends keyof Owner ? NonNullable<Owner[K]> : never) : never;

type HandedTo<Argument> = Argument extends Fn ? Arguments<Argument>[number] : never;
type Given<F> = Settled<Result<F>> | Awaited<Result<F>> | HandedTo<Arguments<F>[number]>;

/** The objects whose members a path goes on to: a member itself, what it returns, and what it hands to a callback. */
export type Beneath<M> = M extends Fn ? M | Given<M> : M;
