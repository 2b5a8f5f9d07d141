// The function that takes the place of `defineHooks`. It gives the set a stamp, and a scope for the copies of its hooks:
//
//   function stampHooks(set, factor) {
//     const scope = new (scopeClass ??= class Scope { get calls() { return calls; } })();
//     scope.factor = factor;
//     return _wrapless.stampSet(set, "pQ3x…", scope);
//   }
//
// The accessors are those of a class, because V8 is thirty times slower with those of an object literal.
import type { DefinitionSite, ScopeMember } from '../model.ts';
import * as b from '../syntax/build.ts';
import { type ES, type Expression, inPlaceOf, newVariable, notesOf, type Statement } from '../syntax/nodes.ts';
import { rewrite } from '../syntax/traverse.ts';
import type { Change } from './call-site.ts';
import type { Lowered } from './class.ts';
import type { ModuleScope } from './module-scope.ts';

const assigning = (target: Expression, value: b.Value): Statement => b.assign(target as ES.MemberExpression, value);

/** A member's accessors in the class, and the fields of an instance with the argument that the call passes for each. */
function partsOf(module: ModuleScope, member: ScopeMember): [b.ClassMember[], [string, Expression][]] {
  const { kind, name, value, isAssigned } = member;
  if (kind === 'constant') return [[], [[name, value]]];
  const given = newVariable('value');
  const accessors = (read: Expression, write: Statement): b.ClassMember[] => [
    b.method('get', name, [], [b.returning(read)]),
    ...b.when(isAssigned, b.method('set', name, [given], [write])),
  ];
  if (kind === 'binding') {
    const read = rewrite(value, (node) => {
      const helper = node.type === 'Identifier' && module.helperAt(notesOf(node).origin);
      return helper ? inPlaceOf(node, helper) : undefined;
    });
    return [accessors(read, assigning(value, given)), []];
  }
  const [getter, setter] = [`$get${name}`, `$set${name}`];
  const closures: [string, Expression][] = [
    [getter, b.arrow([], value)],
    [setter, b.arrow([given], b.assignment(value as ES.MemberExpression, given))],
  ];
  const [read, write] = [b.call(b.member(b.THIS, getter)), b.run(b.call(b.member(b.THIS, setter), [given]))];
  return [accessors(read, write), closures.slice(0, isAssigned ? 2 : 1)];
}

export function lowerDefinedSet(module: ModuleScope, site: DefinitionSite, stamp: string): [Lowered, Change[]] {
  const parts = site.definition.scope.map((member) => partsOf(module, member));
  const accessors = parts.flatMap(([members]) => members);
  const fields = parts.flatMap(([, own]) => own).map(([key, value]) => ({ key, value, variable: newVariable(key) }));
  const [entry, set, scope] = [module.exposed('stampHooks'), newVariable('set'), newVariable('scope')];
  const cache = newVariable('scopeClass', { isAssigned: true });
  const made = b.construct(b.assignment(cache, b.classExpression(accessors), '??='), []);
  const body = [
    b.constant(scope, accessors.length > 0 ? made : b.object({})),
    ...fields.map(({ key, variable }) => b.assign(b.member(scope, key), variable)),
    b.returning(b.call(module.helper('stampSet'), [set, b.literal(stamp), scope])),
  ];
  const declaration: Statement = {
    ...b.declareFunction(entry, [set, ...fields.map(({ variable }) => variable)], body),
    // A bundler can then drop a set that nothing uses.
    leadingComments: [{ type: 'Block', value: ' @__NO_SIDE_EFFECTS__ ' }],
  };
  const { start, end, count, endOfLast: at } = site.arguments;
  const codes = fields.map(({ value }) => value);
  return [
    {
      expression: b.reference(entry),
      statements: [...b.when(accessors.length > 0, b.declare('var', cache)), declaration],
    },
    b.when<Change>(codes.length > 0, { kind: 'arguments', start, end, count, at, until: at, codes }),
  ];
}
