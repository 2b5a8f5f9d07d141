// What the planner knows of the types that a client leads to, for `operations`. Far less is read of each than for a class.
import type { Promising } from '@wrapless/runtime/internal';

/**
 * The position of a type in the model, `false` for a value with nothing to follow, or nothing if only the value can tell.
 * An `entity` has the caller's type argument for its type, in every instance of the type that returns it.
 */
export type Edge = number | false | 'entity' | undefined;

export interface ClientMember {
  key: string;
  isMethod: boolean;
  /** Whether it is an operation, or holds a stream. */
  starts: boolean | 'maybe';
  /** Whether it returns a plain promise. */
  promising: Promising;
  /** Whether a function among its arguments is an error-first callback. */
  callback: boolean | undefined;
  gives: Edge;
  promises: Edge;
  hands: Edge[];
}

export interface ClientType {
  name: string | undefined;
  /** It is a thenable or a stream, so the call that gives it is seen to its end. */
  isOutcome: boolean;
  /** It may have other members than these, or these may give other types. */
  isOpen: boolean;
  /** It has an index signature. */
  isDictionary?: boolean;
  members: ClientMember[];
}

/** The client's own type comes first. */
export type ClientModel = ClientType[];
