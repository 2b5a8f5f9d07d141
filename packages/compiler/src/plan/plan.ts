import type { Finding } from '../diagnostics.ts';
import type { Api, IndexModel, Key, Read, SignatureModel, Span } from '../model.ts';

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
}

/** A hook that has been rewritten to take just what it reads. */
export interface InlineHook {
  reads: Read[];
  /** Whether it has the second parameter: the result, the error or `next`. */
  takesSecond: boolean;
}

export interface InlineSet {
  /** The member that it is for, or none for all methods. */
  key: Key | undefined;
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
    }
  | {
      kind: 'inline';
      sets: InlineSet[];
      /** Some hook takes `args` whole. */
      needsArray: boolean;
      /** The hooks capture nothing, so the class keeps the first ones as constants, which an engine inlines for free. */
      areShared: boolean;
    };

/** `late` is for an option whose value is only known at run time. */
export type Flag = boolean | 'late';

export interface ClassPlan {
  kind: 'class';
  api: Api;
  typeName: string;
  members: MemberPlan[];
  hooks: HookPlan;
  /** Whether the options go through the runtime's check, or are known to be sound. */
  checksOptions: boolean;
  /** Whether `bind` and `transparent` are looked after. If not, the check refuses them. */
  takesFlags: boolean;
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
  kind: 'listing';
  typeName: string;
  members: MemberPlan[];
  indexes: IndexModel[];
  call: number[] | undefined;
  reason: Finding;
}

export type SitePlan =
  ClassPlan | ListingPlan | { kind: 'runtime'; reason: Finding } | { kind: 'refused'; errors: Finding[] };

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
  kind: 'class',
  hooks: { kind: 'none' },
  checksOptions: false,
  takesFlags: false,
  onWrap: false,
  bindsLate: false,
  transparent: false,
  unnamed: undefined,
  isa: false,
  expose: false,
  create: false,
} as const satisfies Partial<ClassPlan>;
