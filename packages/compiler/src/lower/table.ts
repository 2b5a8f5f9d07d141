// A call site with `operations: true`: no class, but a table of the client's types for the runtime.
import type { TablePlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import type { Constant, Expression } from '../syntax/nodes.ts';
import type { Lowered } from './class.ts';
import { declareCached } from './listing.ts';
import type { ModuleScope } from './module-scope.ts';
import { stemOf } from './words.ts';

/** Only the keys of the table's own records are written bare. A member's name is always a string. */
function dataOf(value: unknown): Expression {
  if (Array.isArray(value)) return b.array(value.map(dataOf));
  if (typeof value !== 'object' || value === null) return b.literal(value as Constant);
  return b.object(Object.entries(value).map(([key, each]) => b.property(key, dataOf(each))));
}

export function lowerTable(module: ModuleScope, { api, typeName, table }: TablePlan): Lowered {
  const key = JSON.stringify([api, table]);
  const known = module.tables.get(key);
  if (known) return { expression: known, statements: [] };
  const name = `${stemOf(typeName)}Operations`;
  const define = module.exposed(`define${name}`);
  // The types refer to each other by their positions.
  const types = table.map((type, position): Expression => {
    return { ...dataOf(type), leadingComments: [{ type: 'Block', value: ` ${position} ` }] };
  });
  const value = b.call(module.fallback('_withTable'), [b.literal(api), b.array(types)]);
  module.tables.set(key, b.call(define));
  return { expression: b.call(define), statements: declareCached(define, `cached${name}`, value) };
}
