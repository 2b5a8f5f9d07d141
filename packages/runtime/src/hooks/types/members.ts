import type { Fn } from '../../objects/values.ts';
import type { Arguments, Result, Settled } from './signatures.ts';

/** The keys that any arm of the union has. */
export type Keys<Owner> = Owner extends object ? keyof Owner : never;
/** The arms of the union that have K. */
export type Having<Owner, K> = Owner extends object ? (K extends keyof Owner ? Owner : never) : never;
export type Member<Owner, K> = Owner extends object ? (K extends keyof Owner ? NonNullable<Owner[K]> : never) : never;

/** An `any`, such as the error in a Node-style callback, would swallow the other types. */
type Typed<Args> = { [Position in keyof Args]: unknown extends Args[Position] ? never : Args[Position] }[number &
  keyof Args];
type EachTyped<Args> = Args extends unknown ? Typed<Args> : never;
type HandedTo<Argument> = Argument extends Fn ? EachTyped<Arguments<Argument>> : never;
type Yielded<F> = Settled<Result<F>> | Awaited<Result<F>> | HandedTo<EachTyped<Arguments<F>>>;

/** The objects whose members a path goes on to: a member itself, what it returns, and what it hands to a callback. */
export type Beneath<M> = M extends Fn ? Followed<WithMembers<M> | Yielded<M>> : M;
type Followed<Value> = Exclude<Extract<Value, object>, readonly unknown[]>;
type WithMembers<F> = [keyof F] extends [never] ? never : F;
