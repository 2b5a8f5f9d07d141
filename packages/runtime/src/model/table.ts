// What compiled code tells the runtime of a client's types. Compiled output holds these, so they only gain optional
// fields. Wherever a table is silent, the value decides.
import { cached } from '../objects/values.ts';
import type { Promising } from './declared.ts';

/** The position of a type in the table, or `false` for a value that leads to no operation. */
export type Lead = number | false;

export interface TableMember {
  /** For a method: whether it returns a plain promise. */
  promising?: Promising;
  /** Whether a function among its arguments is an error-first callback. */
  callback?: boolean;
  /** The result of a method, or the value of data. */
  gives?: Lead;
  promises?: Lead;
  /** For each position in a callback's parameters. `null` leaves it to the value. */
  hands?: readonly (Lead | null)[];
}

export interface TableType {
  name?: string;
  /** The types show an operation in it or beyond it, and do not merely leave room for one. */
  works?: boolean;
  /** It has an index signature, so the keys that are not among its members are data. */
  isDictionary?: boolean;
  /** Members of which the same is known stand together. `()` is a call of the value itself. */
  members: readonly (readonly [keys: readonly string[], member: TableMember])[];
}

/** The root's type comes first. */
export type Table = readonly TableType[];

const indexes = /* @__PURE__ */ new WeakMap<TableType, Map<PropertyKey, TableMember>>();

export const memberIn = (type: TableType | undefined, key: PropertyKey): TableMember | undefined =>
  type &&
  cached(
    indexes,
    type,
    () => new Map(type.members.flatMap(([keys, member]) => keys.map((each) => [each, member] as const))),
  ).get(key);
