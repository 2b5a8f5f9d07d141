// What the runtime is told of T where it has to build the adapter or the wrapper itself.
import type { Key } from '../model.ts';
import type { ClassPlan, ListingPlan, MemberPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type Expression, newVariable, type Statement, type Variable } from '../syntax/nodes.ts';
import { type Lowered, lowerDefinition } from './class.ts';
import type { ModuleScope } from './module-scope.ts';
import { camelCase, stemOf } from './words.ts';

/** A hoisted function that makes a value on its first call. */
export function declareCached(getter: Variable, cacheName: string, value: Expression): Statement[] {
  const cache = newVariable(cacheName, { isAssigned: true });
  return [b.declare('var', cache), b.declareFunction(getter, [], [b.returning(b.assignment(cache, value, '??='))])];
}

/** A name is written as a property's, since a string would be left behind by `mangleProps`. */
function keyOf(module: ModuleScope, key: Key): Expression {
  if (typeof key !== 'string') return module.symbol(key);
  if (!b.isIdentifier(key) || key === '__proto__') return b.literal(key);
  return b.index(b.call(module.helper('keysOf'), [b.object([b.property(key, b.literal(0))])]), 0);
}

const numbers = (list: number[]): Expression => b.array(list.map(b.literal));

const entryOf = (
  module: ModuleScope,
  { key, form, parameters, optional, write, callbacks, swap, isAsync, mayBeMethod }: MemberPlan,
): Expression =>
  b.object({
    key: keyOf(module, key),
    length: form !== 'data' && b.literal(parameters.length),
    optional: optional && b.literal(true),
    writable: form !== 'method' && write !== 'shadow' && b.literal(write === 'through'),
    callbacks: callbacks.length > 0 && numbers(callbacks),
    promised: swap === 'promise' && b.literal(true),
    async: isAsync && b.literal(true),
    mayBeMethod: mayBeMethod && b.literal(true),
  });

function declareListing(module: ModuleScope, plan: ListingPlan): [Variable, Statement[]] {
  const { typeName, members, indexes, call, lacksThen } = plan;
  const stem = stemOf(typeName);
  const list = module.exposed(`list${stem}`);
  const patterns = indexes.map(({ pattern, readonly }) =>
    b.array([{ type: 'Literal', regex: { pattern, flags: '' }, raw: `/${pattern}/` }, b.literal(!readonly)]),
  );
  const listing = b.object({
    members: b.array(members.map((member) => entryOf(module, member))),
    indexes: patterns.length > 0 && b.array(patterns),
    call: call && numbers(call),
    lacksThen: lacksThen && b.literal(true),
  });
  return [list, declareCached(list, `${camelCase(stem)}Listing`, listing)];
}

/** The members of T, as the runtime's `Listing`. */
export function lowerListing(module: ModuleScope, plan: ListingPlan): Lowered {
  const [list, statements] = declareListing(module, plan);
  return { expression: b.call(list), statements };
}

/** What a caller passes for a `Shape<T>`, as the runtime's `CompiledShape`. */
export function lowerShape(module: ModuleScope, plan: ClassPlan | undefined, members: ListingPlan): Lowered {
  const stem = stemOf(members.typeName);
  const definition = plan && lowerDefinition(module, plan);
  const [list, listing] = declareListing(module, members);
  const [getter, cache] = [
    module.exposed(`shapeOf${stem}`),
    newVariable(`${camelCase(stem)}WrapperClass`, { isAssigned: true }),
  ];
  const shape = b.object({
    wrapper: definition && b.arrow([], b.assignment(cache, b.call(definition.define), '??=')),
    listing: list,
    guardsData: definition && b.literal(true),
  });
  const statements = [
    ...b.when(definition, b.declare('var', cache)),
    ...declareCached(getter, `${camelCase(stem)}Shape`, shape),
    ...(definition ? [definition.declaration] : []),
    ...listing,
  ];
  return { expression: b.call(getter), statements };
}
