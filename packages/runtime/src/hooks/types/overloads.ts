// The types of hooks depend on the flags beside them. A call such as `wrap<Store>(…)` infers nothing, so each API has
// an overload for each choice of flags. TypeScript reports a mistake against the last overload alone: that one infers
// the flags, so that the mistake is all that it has to report. Lists under `methods` have the overload before it,
// since an error against a union has neither a suggestion nor a precise place.
import type { Binding, Deep, SetList, Skipped, Undecided } from './options.ts';
import type { AnyPath } from './paths.ts';

interface Stated<P, S, D> {
  only?: readonly (P | AnyPath)[];
  except?: readonly (P | AnyPath)[];
  settle?: S;
  deep?: D;
  follow?: D;
  operations?: D;
}

/** TypeScript suggests a name for a misspelt one only if each arm of a union has it. */
type SetOrList<Set> = Set | (SetList<Set> & { [Name in keyof Set]?: never });

/**
 * A set of hooks or a list of sets, from which TypeScript infers the paths P, `settle` as S, and `deep` or `follow` as
 * D, but not T. The second branch serves inference alone. With `NoInfer`, errors could not point at the mistake, and
 * the levels under `methods` would be expanded for a T that is not yet known.
 */
export type Given<Set, P, S = unknown, D = unknown> = [P, Set] extends [unknown, infer Known extends object]
  ? SetOrList<Known>
  : Stated<P, S, D> | readonly (Stated<P, S, D> | Skipped)[];

export type AnyDelegateOptions<T, S, P extends string, D, Lists = false> = [D] extends [false]
  ? Undecided<T, S, P, Lists>
  : Deep<T, S, P, Lists>;
export type AnyWrapOptions<T, S, P extends string, D, Lists = false> = AnyDelegateOptions<T, S, P, D, Lists> & Binding;

/**
 * T. Inferring C from the second branch gives the members of a type parameter's constraint, which a mapped type cannot
 * list. As an intersection it would never end for a T with a member such as `this['x']`.
 */
export type Constrained<T, C> = [T] extends [unknown] ? T : { [K in keyof C]: C[K] };

/** The last overload cannot take `undefined`: its errors would then point at the whole argument. */
export type Handed<Options> = [Options] extends [infer Known] ? Known | undefined : never;
