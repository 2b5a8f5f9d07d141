import type { HookSet } from '../model/hook-sets.ts';
import type { Table, TableType } from '../model/table.ts';
import type { Links } from '../objects/links.ts';
import type { Chaining } from '../outcomes/operation.ts';
import type { Callback, Passing, Waiting } from './callbacks.ts';
import type { Evidence } from './evidence.ts';

/** What is known of one wrapper. */
export interface Place {
  type: TableType | undefined;
  /** For a plain object: the keys that it had when it was first reached, unless it is a dictionary. */
  names?: ReadonlySet<PropertyKey> | undefined;
}

/** What `operations: true` keeps for one root. All of it is weak, so a client that lives long gathers nothing. */
export interface Root extends Passing, Chaining {
  table: Table;
  evidence: Evidence;
  /** The sets of hooks that only report, and so cannot change a call. */
  observers: Set<HookSet>;
  places: WeakMap<object, Place>;
  /** The path that each class of results goes by. */
  paths: WeakMap<object, string>;
  /** For each function that the caller has passed in: its proxy, or `null` if the client has it as it is. */
  passedAs: Links<Callback | null>;
  /** By their proxies. */
  callbacks: Links<Callback>;
  /** The reply to the call that is being made at this moment. */
  calling: Waiting | undefined;
}
