import type { Key } from '../model.ts';
import type { ListingPlan, MemberPlan } from '../plan/plan.ts';
import type { Emitted } from './class.ts';
import type { ModuleScope } from './module.ts';
import { stemOf } from './names.ts';
import { block, camelCase, isIdentifier, literal, when } from './text.ts';

/** A name is written as a property's, since a string would be left behind by `mangleProps`. */
function emitKey(module: ModuleScope, key: Key): string {
  if (typeof key !== 'string') return module.symbol(key);
  return isIdentifier(key) && key !== '__proto__' ? `${module.helper('keysOf')}({ ${key}: 0 })[0]` : literal(key);
}

function emitEntry(
  module: ModuleScope,
  { key, form, parameters, optional, write, callbacks, swap }: MemberPlan,
): string {
  const fields = [
    `key: ${emitKey(module, key)}`,
    ...when(form !== 'data', `length: ${parameters.length}`),
    ...when(optional, 'optional: true'),
    ...when(form !== 'method' && write !== 'shadow', `writable: ${write === 'through'}`),
    ...when(callbacks.length > 0, `callbacks: [${callbacks.join(', ')}]`),
    ...when(swap === 'promise', 'promised: true'),
  ];
  return `  { ${fields.join(', ')} },`;
}

/** The members of T, as the runtime's `Listing`. */
export function emitListing(
  module: ModuleScope,
  { typeName, members, indexes, call, lacksThen }: ListingPlan,
): Emitted & { name: string } {
  const stem = stemOf(typeName);
  const cache = module.names.fresh(`${camelCase(stem)}Listing`);
  const list = module.names.fresh(`list${stem}`);
  const fields = [
    'members: [',
    ...members.map((member) => emitEntry(module, member)),
    '],',
    ...when(
      indexes.length > 0,
      `indexes: [${indexes.map(({ pattern, readonly }) => `[/${pattern}/, ${!readonly}]`).join(', ')}],`,
    ),
    ...when(call, `call: [${call?.join(', ')}],`),
    ...when(lacksThen, 'lacksThen: true,'),
  ];
  return {
    name: list,
    expression: `${list}()`,
    lines: [`var ${cache};`, ...block(`function ${list}()`, block(`return ${cache} ??=`, fields, ';'))],
  };
}
