import type { Promising, Table } from '@wrapless/runtime/internal';
import type { CALL_HOOK_NAMES } from '@wrapless/runtime/rules';
import type { Finder, Placement } from '../class-model.ts';
import type { Finding } from '../diagnostics.ts';
import type { Expression, Fit, HookBody, IndexModel, Key, SignatureModel, Span } from '../model.ts';
import type { Constant, Variable } from '../syntax/nodes.ts';

/** Arguments that a route fixes: constants, or a list to copy from the options. */
export type FixedArguments = Constant[] | 'fromOptions';

export type Route =
  /** The receiver's member `to`. */
  | { kind: 'member'; to: Key; prepend?: FixedArguments; append?: FixedArguments }
  /** A function in `map`. */
  | { kind: 'function' }
  /** `{ get, set }` in `map`. */
  | { kind: 'computed' }
  /** A method such as `getColour` or `setColour`, served by a property. */
  | { kind: 'getter' | 'setter'; to: string };

export type HookName = (typeof CALL_HOOK_NAMES)[number];

export interface MemberPlan extends SignatureModel {
  key: Key;
  /** A `detached` method is a getter that hands out one bound function. */
  form: 'method' | 'detached' | 'data';
  optional: boolean;
  /** Where an assignment goes. `shadow` leaves it on the wrapper, as for any method of a class. */
  write: 'none' | 'through' | 'shadow';
  /** The name of the source that serves it. Wrappers have just the one target. */
  receiver: string;
  route: Route;
  /** How the receiver is kept out of the result. */
  swap: 'none' | 'value' | 'promise' | 'iterator';
  /** The result may be a callback that was guarded on the way in. */
  unguard: boolean;
  hooked: boolean;
  /** For `aroundAsync` and guards: whether it returns a plain promise, or how else its result may come later. */
  promising: Promising;
  /** It is data that may be a function, and a set that the compiler cannot see may hold a guard. */
  mayBeGuarded: boolean;
  /** The option `async` applies to it. In a listing, it would if it were given. */
  isAsync?: boolean;
  /** It is data of an adapter whose type also lets the source have a method there. */
  mayBeMethod?: boolean;
  /** Present if hooks may be carried into what it gives. */
  leads: LeadsPlan | undefined;
}

/** The classes for what a member gives, as indexes: 0 is the root's, and n the nth of its `branches`. */
export interface LeadsPlan {
  gives?: number | undefined;
  promises?: number | undefined;
  hands?: (number | undefined)[];
}

/** The way to a set within the options: indexes in lists, and keys. */
export type Place = (number | Key)[];

/** A value that each wrapper stores for its methods, and where the constructor finds it. */
export type Stored = {
  name: string;
} /** A variable that a hook at the call captures. The call passes it after the options. */ & (
  | { kind: 'argument'; captured: string }
  /** The same for a hook that stands elsewhere. Its set holds the value. */
  | { kind: 'property'; place: Place; captured: string }
  /** A hook that stays a function. It is opaque if it may use its `this`, or be absent. */
  | { kind: 'hook'; place: Place; isOpaque: boolean }
  | { kind: 'set'; place: Place }
  /** What the hooks of a stamped set read their outer names from. */
  | { kind: 'scope'; place: Place }
  /** What the runtime makes of a set that the compiler cannot see. */
  | { kind: 'level'; place: Place }
);

export interface InlinedHook {
  kind: 'inline';
  /** Its path in the options. */
  name: string;
  body: HookBody;
  captures: Map<Variable, Stored>;
}

export type PlannedHook =
  | InlinedHook
  | { kind: 'closure'; hook: Stored; isOptional: boolean }
  /** One that a set from elsewhere was confirmed to have. */
  | { kind: 'confirmed'; hook: Stored; set: Stored };

/** One set of hooks, as the methods run it. */
export type Layer =
  | { kind: 'static'; covers(member: MemberPlan): boolean; hooks: Partial<Record<HookName, PlannedHook>> }
  | { kind: 'dynamic'; level: Stored };

/** What a set or a list from elsewhere has to be for the methods' own code to serve. */
export type Expectation = { place: Place } /** It has these hooks, and no others. */ & (
  | { kind: 'hooks'; names: HookName[] }
  /** With `lists`, it is a spread of the stamped set, with those beside it. */
  | { kind: 'stamp'; stamp: string; lists: [option: string, names: string[]][] | undefined }
  | { kind: 'length'; length: number }
);

export type Settle = 'promises' | 'thenables' | 'awaited';

export type HookPlan =
  | { kind: 'none' }
  /** The runtime joins all sets into one for each method. Most instances of a `Wrapper` subclass have none at all. */
  | { kind: 'dynamic'; mayBeAbsent: boolean; isCompact: boolean }
  /** Outermost first. Without `takesOptions`, the call site passes none. */
  | {
      kind: 'layers';
      layers: Layer[];
      stored: Stored[];
      expects: Expectation[];
      /** Whether the runtime only has to see the options where they are not as expected. */
      readsOnMismatch: boolean;
      settle: Settle;
      takesOptions: boolean;
    };

/** `late` is for an option whose value is only known at run time. */
export type Flag = boolean | 'late';

/** How the runtime is to check the options. */
export interface Reading {
  /** The options that the class cannot honour, which the check refuses. */
  lacks: string[];
  /** The data members into which the class carries no hooks, though options that it cannot see might name them. */
  closed: Key[];
  /** Whether it brings the code that watches thenables and streams. */
  watches: boolean;
  /** Whether it brings the code for `operations`, which the type of the options allows. */
  operations?: boolean;
}

/** One class of a call site. */
export interface TypePlan {
  typeName: string;
  /** In a tree, the first path that leads to this class, with its last dot. */
  path?: string;
  members: MemberPlan[];
  /** A call of the target itself. */
  call: MemberPlan | undefined;
  /** The members that only some arms of a union have. */
  varying: Key[];
}

interface WrapperBasis extends TypePlan {
  /** `Shape` is for a class that serves whichever wrapper a helper makes. */
  api: 'wrap' | 'instrument' | 'delegate' | 'Wrapper' | 'Shape';
  hooks: HookPlan;
  /** Whether an argument may be something that the wrapper has handed out in place of another. */
  unwraps: boolean;
  /** What T has under symbols that no import reaches. The runtime finds those members on the target. */
  unnamed: 'data' | 'methods' | undefined;
}

/** A wrapper that its constructor makes. */
export interface ConstructedPlan extends WrapperBasis {
  kind: 'constructed';
  /** None if the options are known to be sound, and the runtime has no use for them. */
  reading: Reading | undefined;
  onWrap: boolean;
  bindsLate: boolean;
  transparent: Flag;
  /** A subclass that was compiled for no options, and so must not ignore any that reach it all the same. */
  refusesOptions?: boolean;
}

/** A wrapper that the runtime makes, as it has to for a tree, a function or a transparent delegate. */
export interface OpenedPlan extends WrapperBasis {
  kind: 'opened';
  reading: Reading;
  /** Whether hooks are carried into other objects. With `late`, the options say so, and no branch has a class. */
  tree: Flag;
  branches: TypePlan[];
}

export interface AdapterPlan extends TypePlan {
  kind: 'adapter';
  api: 'adapt' | 'adapter';
  isa: boolean;
  expose: boolean;
  create: boolean;
  plain: boolean;
}

export interface CombinationPlan extends TypePlan {
  kind: 'combination';
  api: 'combine';
  plain: boolean;
}

/** A member that `forward` adds to a class of the user's. */
export interface Forwarder {
  key: Key;
  to: Key;
  /** A `bound` one is an accessor that hands out the target's function with its `this`, if the target has one. A `proxied` one keeps the function's members too. */
  form: 'method' | 'bound' | 'proxied' | 'data';
  readonly: boolean;
  prepend: Finder[];
  append: Finder[];
  isAsync: boolean;
  givesThis: ReturnType<Fit['givesThis']>;
}

export interface ForwardersPlan {
  placement: Placement;
  /** Whether the static block has nothing but compiled calls, and whether this is the first of them. */
  emptiesBlock: boolean;
  removesBlock: boolean;
  classEnd: number;
  finder: Finder;
  forwarders: Forwarder[];
  /** The `declare` and `abstract` members whose place forwarders take. */
  replaced: Span[];
}

export type WrapperPlan = ConstructedPlan | OpenedPlan;
export type ClassPlan = WrapperPlan | AdapterPlan | CombinationPlan;

export const isWrapperPlan = (plan: ClassPlan): plan is WrapperPlan =>
  plan.kind === 'constructed' || plan.kind === 'opened';

export const treeOf = (plan: ClassPlan): Flag => plan.kind === 'opened' && plan.tree;

/** The members of a class, and of those for its branches. */
export const allMembers = (plan: ClassPlan): MemberPlan[] =>
  [plan, ...(plan.kind === 'opened' ? plan.branches : [])].flatMap(({ members }) => members);

/** What the runtime is told of T, for an adapter or a callable delegate that it has to build. */
export interface ListingPlan {
  typeName: string;
  members: MemberPlan[];
  indexes: IndexModel[];
  call: number[] | undefined;
  lacksThen: boolean;
}

/**
 * No options, one literal of hooks for all methods, or several with `onWrap` or `settle`. With the name of an API, any
 * of its options but `operations`.
 */
export type Plainness = 'none' | 'set' | 'sets' | 'wrap' | 'instrument';

/** A wrapper with `operations: true`. */
export interface TablePlan {
  api: WrapperPlan['api'];
  typeName: string;
  table: Table;
}

export type SitePlan =
  | { kind: 'table'; plan: TablePlan }
  | { kind: 'members'; plan: ForwardersPlan }
  /** `notes` tell of branches that are left to the runtime. `options` show the sets that this module defines too. */
  | { kind: 'compiled'; plan: ClassPlan; notes: Finding[]; options?: Expression | undefined }
  | { kind: 'shape'; plan: ClassPlan | undefined; listing: ListingPlan; notes: Finding[] }
  /** The call has nothing to compile: its callers supply the class. */
  | { kind: 'shaped' }
  | { kind: 'assertion' }
  /** A `defineHooks`. Without a stamp, the call stays as it is. */
  | { kind: 'definition'; stamp: string | undefined; notes: Finding[] }
  /** With `plain`, the options ask for so little that a part of the fallback serves. */
  | { kind: 'runtime'; reason: Finding; listing?: ListingPlan; plain?: Plainness | undefined }
  | { kind: 'refused'; errors: Finding[] };

/** The code of a class member. Each origin is an offset in it, and the offset in the user's file that it was copied from. */
export interface PrintedMember {
  code: string;
  origins: [offset: number, at: number][];
}

/** A change to the user's code. Every host can make these, to text or to a syntax tree. `Code` is a node until it is printed. */
export type Edit<Code = string, Member = PrintedMember> = Span &
  (
    | { kind: 'expression'; code: Code }
    /** Arguments for the call with this span, after the first `count`. In text they replace `at` to `until`. */
    | { kind: 'arguments'; codes: Code[]; count: number; at: number; until: number }
    /** A first property for the object literal with this span. Both parts are expressions. */
    | { kind: 'property'; key: Code; value: Code }
    | { kind: 'removeImport' }
    /**
     * Takes out the statement with this span, and adds members to the class that ends at `classEnd`. They go to the
     * offset `at`, and lead back to the statement. `replaced` are members with no code, which have to go from a text,
     * since Oxc takes them for duplicates.
     */
    | { kind: 'members'; members: Member[]; classEnd: number; at: number; needsSemicolon: boolean; replaced: Span[] }
    /** Takes out a static block that such edits have emptied. Its opening brace ends at `open`. */
    | { kind: 'removeBlock'; open: number }
  );

export const compiled = (plan: ClassPlan, notes: Finding[] = []): SitePlan => ({ kind: 'compiled', plan, notes });

/** Whether an assignment can leave a detached method with the function that it had before. */
export const isPinnable = ({ form, write }: MemberPlan): boolean => form === 'detached' && write === 'through';
