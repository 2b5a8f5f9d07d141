// What a call site with `operations: true` compiles to: the API itself, told the types of the client in a table.

import { defineWrapper, delegateAtRunTime, wrapAtRunTime } from '../fallback/wrappers.ts';
import type { Listing } from '../model/listing.ts';
import { memberIn, type Table } from '../model/table.ts';
import type { Fn, Members } from '../objects/values.ts';
import { CALL, INSTRUMENT_DEFAULTS } from '../rules.ts';
import { operations } from './feature.ts';

function listingOf([root]: Table): Listing {
  return { members: [], lacksThen: !memberIn(root, 'then'), ...(memberIn(root, CALL) && { call: [] }) };
}

/** Only for compiled code. Gives what takes the place of the named export. */
export function withTable(api: 'wrap' | 'instrument' | 'delegate' | 'Wrapper', table: Table): object {
  const more = { operations, table, ...(api === 'instrument' && { defaults: INSTRUMENT_DEFAULTS }) };
  if (api === 'Wrapper') return defineWrapper(more);
  if (api === 'delegate')
    return (resolve: Fn, options: unknown) => delegateAtRunTime(resolve, options, listingOf(table), more);
  return (target: Members, options: unknown) => wrapAtRunTime(target, options, more);
}
