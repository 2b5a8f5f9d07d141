// What a call site with `operations: true` compiles to: the API itself, told the types of the client in a table.
import type { Listing } from '../fallback/listing.ts';
import { defineWrapper, delegateAtRunTime, wrapAtRunTime } from '../fallback/wrappers.ts';
import type { Fn } from '../hooks/types.ts';
import type { Members } from '../objects/values.ts';
import { CALL, INSTRUMENT_DEFAULTS } from '../rules.ts';
import { operations } from './feature.ts';
import { memberIn, type Table } from './table.ts';

export const wrapWithTable =
  (table: Table) =>
  (target: Members, options: unknown): Members =>
    wrapAtRunTime(target, options, { operations, table });

export const instrumentWithTable =
  (table: Table) =>
  (target: Members, options: unknown): Members =>
    wrapAtRunTime(target, options, { defaults: INSTRUMENT_DEFAULTS, operations, table });

export function delegateWithTable(table: Table): (resolve: Fn, options: unknown) => Members {
  const [root] = table;
  const listing: Listing = {
    members: [],
    lacksThen: !memberIn(root, 'then'),
    ...(memberIn(root, CALL) && { call: [] }),
  };
  return (resolve, options) => delegateAtRunTime(resolve, options, listing, { operations, table });
}

export const wrapperWithTable = (table: Table): object => defineWrapper({ operations, table });
