import type { Finding } from '../diagnostics.ts';
import type { ClassApi, IndexModel, Key, Read, SignatureModel, Span } from '../model.ts';

export type Constant = string | number | boolean | null | undefined;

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

export type HookName = 'before' | 'around' | 'after' | 'error';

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
  /** For `aroundAsync`: whether it returns a plain promise. With `maybe`, the options have to name it. */
  promising: boolean | 'maybe';
  /** Present if hooks may be carried into what it gives. */
  leads: LeadsPlan | undefined;
}

/** The classes for what a member gives, as indexes: 0 is the root's, and n the nth of its `branches`. */
export interface LeadsPlan {
  gives?: number | undefined;
  promises?: number | undefined;
  hands?: (number | undefined)[];
}

/** A hook that has been rewritten to take just what it reads. */
export interface InlineHook {
  reads: Read[];
  /** Whether it has the second parameter: the result, the error or `next`. */
  takesSecond: boolean;
}

export interface InlineSet {
  /** Its place in the options: in the list if there is one, and under `methods` unless it is for all. */
  index: number | undefined;
  key: Key | undefined;
  /** Its `around` is the user's `aroundAsync`. */
  isAsync: boolean;
  covers(member: MemberPlan): boolean;
  hooks: Partial<Record<HookName, InlineHook>>;
  /** What `around` hands on to `next`, after the arguments and the target. */
  carries: ('self' | 'pin')[];
}

export type HookPlan =
  | { kind: 'none' }
  | {
      kind: 'general';
      /** The hooks that may be present. */
      names: HookName[];
      perMethod: boolean;
      /** Most instances of a `Wrapper` subclass have no options at all. */
      mayBeAbsent: boolean;
      /** The methods come from one function literal, to keep the code small. */
      isCompact: boolean;
    }
  | {
      kind: 'inline';
      sets: InlineSet[];
      /** Some hook takes `args` whole. */
      needsArray: boolean;
      /** The hooks capture nothing, so the class keeps the first ones as constants, which an engine inlines for free. */
      areShared: boolean;
      /** `settle` is `'awaited'`. */
      awaits: boolean;
      /** For a list, its length. */
      length: number | undefined;
    };

/** `late` is for an option whose value is only known at run time. */
export type Flag = boolean | 'late';

/** How the runtime is to check the options. */
export interface Reading {
  /** The options that the class cannot honour, which the check refuses. */
  lacks: string[];
  /** Whether it brings the code that watches thenables and streams. */
  watches: boolean;
}

/** One class of a call site. */
export interface TypePlan {
  typeName: string;
  members: MemberPlan[];
  /** A call of the target itself. */
  call: MemberPlan | undefined;
  /** The members that only some arms of a union have. */
  varying: Key[];
}

export interface ClassPlan extends TypePlan {
  /** `Shape` is for a class that serves whichever wrapper a helper makes. */
  api: ClassApi | 'Shape';
  hooks: HookPlan;
  /** None if the options are known to be sound. */
  reading: Reading | undefined;
  /** Whether the runtime makes the instances, as it has to for a tree or a transparent delegate. */
  isOpen: boolean;
  /** Whether hooks are carried into other objects. With `late`, the options say so, and no branch has a class. */
  tree: Flag;
  branches: TypePlan[];
  /** Whether an argument may be something that the wrapper has handed out in place of another. */
  unwraps: boolean;
  onWrap: boolean;
  bindsLate: boolean;
  transparent: Flag;
  /** What T has under symbols that no import reaches. The runtime finds those members on the target. */
  unnamed: 'data' | 'methods' | undefined;
  isa: boolean;
  expose: boolean;
  create: boolean;
}

/** What the runtime is told of T, for an adapter or a callable delegate that it has to build. */
export interface ListingPlan {
  typeName: string;
  members: MemberPlan[];
  indexes: IndexModel[];
  call: number[] | undefined;
  lacksThen: boolean;
}

export type SitePlan =
  /** `notes` tell of branches that are left to the runtime. */
  | { kind: 'compiled'; plan: ClassPlan; notes: Finding[] }
  | { kind: 'shape'; plan: ClassPlan | undefined; listing: ListingPlan; notes: Finding[] }
  /** The call has nothing to compile: its callers supply the class. */
  | { kind: 'shaped' }
  | { kind: 'assertion' }
  | { kind: 'runtime'; reason: Finding; listing?: ListingPlan }
  | { kind: 'refused'; errors: Finding[] };

/** A change to the user's code. Every host can make these, to text or to a syntax tree. */
export type Edit = Span &
  (
    | { kind: 'expression'; code: string }
    /** More arguments for the call with this span. In text they go `at` that offset. */
    | { kind: 'arguments'; codes: string[]; at: number; isFirst: boolean }
    | { kind: 'parameter'; names: string[]; isBare: boolean }
    | { kind: 'removeImport' }
  );

export const BARE_CLASS = {
  hooks: { kind: 'none' },
  call: undefined,
  varying: [] as Key[],
  reading: undefined,
  isOpen: false,
  tree: false,
  branches: [] as TypePlan[],
  unwraps: false,
  onWrap: false,
  bindsLate: false,
  transparent: false,
  unnamed: undefined,
  isa: false,
  expose: false,
  create: false,
} as const satisfies Partial<ClassPlan>;

export const compiled = (plan: ClassPlan, notes: Finding[] = []): SitePlan => ({ kind: 'compiled', plan, notes });

/** Whether an assignment can leave a detached method with the function that it had before. */
export const isPinnable = ({ form, write }: MemberPlan): boolean => form === 'detached' && write === 'through';
