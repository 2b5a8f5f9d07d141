// What the planner knows of a class of the user's, and of the calls of `forward` that add members to it.
import type { Expression, Key, SourceModel, Span, TypeModel } from './model.ts';
import type { ES } from './syntax/nodes.ts';

/** Who declares a member of the class. */
export interface Standing {
  /** An interface of the same name adds it. */
  isMerged: boolean;
  /** It is still abstract in an abstract class, so TypeScript makes a subclass implement it. */
  isLeftToSubclass: boolean;
  /**
   * What the body has under its name. `type` is for a member that is `declare`d, and so has no code. A `property` is only
   * known from an interface or a declaration file, where a field and an accessor may look the same.
   */
  own: 'method' | 'field' | 'property' | 'type' | 'abstract' | undefined;
  ownDeclarations: Span[];
  /** As `own`, for the base class. */
  inherited: Standing['own'];
}

export interface ClassModel extends Span {
  type: TypeModel;
  /** Whether an interface gives it an index signature that nothing else declares. */
  gainsIndex: boolean;
  standingOf(key: Key): Standing;
  /** In the order of the source. */
  calls: ForwardSite[];
}

/** Where a call stands, if that is sure to run once, as part of defining the class. */
export interface Placement {
  statement: Span;
  /** The static block around it. `open` is where its first statement may start. */
  block: (Span & { open: number; count: number }) | undefined;
  /** Whether the member before the place of the forwarders has no semicolon to end it. */
  needsSemicolon: boolean;
}

/** A copy of the function that finds the target: an expression of `this`, and the variables that it names. */
export interface Finder {
  value: ES.Expression;
  names: string[];
}

export type Named = Span & { key: Key };

/** Its span is that of the name which is called. */
export interface ForwardSite extends Span {
  api: 'forward';
  form: 'forward';
  call: Span;
  firstArgument: Span;
  /** None if the first argument is not a class of this file. */
  owner: ClassModel | undefined;
  placement: Placement | undefined;
  target: SourceModel;
  /** How the target is written, for messages. */
  targetText: string;
  /** `what` says why a copy would not do, after the words "The second argument". */
  finder: Finder | (Span & { what: string });
  options: Expression | undefined;
  /** The keys in a list among the options, unless they could differ from one run to the next. */
  keysIn(list: Span): Named[] | undefined;
  /** Copies of the items in a list among the options, unless evaluating them again could give other values. */
  constantsIn(list: Span): Finder[] | undefined;
}
