import type { HookSet } from '../model/hook-sets.ts';
import type { Table, TableType } from '../model/table.ts';
import type { Callback, Waiting } from './callbacks.ts';

/** What is known of one wrapper. */
export interface Place {
  type: TableType | undefined;
  /** It is a result, or lies beneath one. */
  isResult: boolean;
}

/** What `operations: true` keeps for one root. All of it is weak, so a client that lives long gathers nothing. */
export interface Root {
  hooks: HookSet;
  table: Table;
  places: WeakMap<object, Place>;
  /** The path that each class of results goes by. */
  paths: WeakMap<object, string>;
  /** For each function that the caller has passed in: its stand-in, or `null` if the client has it as it is. */
  passedAs: WeakMap<object, Callback | null>;
  /** By their stand-ins. */
  callbacks: WeakMap<object, Callback>;
  /** The reply to the call that is being made at this moment. */
  calling: Waiting | undefined;
}
