/**
 * What the compiler knows of T, passed as a last argument to an adapter or a delegate that is left to the runtime.
 * Compiled output holds these, so the format only ever gains optional fields.
 */
export interface Listing {
  members: readonly ListedMember[];
  /** Index signatures: a pattern for the keys, and whether they may be written. */
  indexes?: readonly (readonly [keys: RegExp, writable: boolean])[];
  /** Present if T has call signatures. */
  call?: CallbackPositions;
  /** T has no `then`, so a delegate need not find its target to tell `await` so. */
  lacksThen?: boolean;
}

export interface ListedMember {
  key: PropertyKey;
  /** The declared length of a method. Data has none. */
  length?: number;
  optional?: boolean;
  /** Whether an assignment goes to the source or is refused. If left out, it stays on the adapter, as for any method. */
  writable?: boolean | undefined;
  /** For data, `[0]` if it holds a callback. */
  callbacks?: CallbackPositions | undefined;
  /** The result may be a promise of the source. */
  promised?: boolean;
  /** A method that is declared to return a promise, and so one that the option `async` applies to. */
  async?: boolean;
  /** Data whose type also lets the source have a method there. */
  mayBeMethod?: boolean;
}

/** A member as the runtime serves it. Without a listing, only a look at the source tells its kind. */
export interface ServedMember extends ListedMember {
  isUnlisted?: boolean;
}

/** Where a method takes callbacks: their positions, with `-n - 1` for every position from n on. */
export type CallbackPositions = readonly number[];
