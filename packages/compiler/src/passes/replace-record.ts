// Does without the call record where the hooks only read its fields.
//
//   const call = { method: "get", path: "get", args, target: store };
//   log(call.path, call.args[0]);                                         →   log("get", args[0]);
//   return call.target.get(...call.args);                                     return store.get(...args);
//
// Code that gets hold of the record may keep it, compare it or change it. So the pass assumes that none does, folds the
// conditions, and looks at what is left. If the record is still named, the method stays as it was.
import * as b from '../syntax/build.ts';
import {
  type ES,
  type Expression,
  inPlaceOf,
  type Node,
  noted,
  notesOf,
  type RecordFields,
  type Statement,
  simpleDeclaration,
  variableOf,
} from '../syntax/nodes.ts';
import { rewrite, type Slot, some } from '../syntax/traverse.ts';
import { dropDeadCode } from './drop-dead-code.ts';
import { withCommentsOf } from './facts.ts';
import { foldConstants } from './fold-constants.ts';

const FIELDS = ['method', 'path', 'args', 'target'] as const;

function fieldOf(record: RecordFields | undefined, key: Node, isComputed: boolean): Expression | undefined {
  const name = FIELDS.find((each) => !isComputed && key.type === 'Identifier' && key.name === each);
  return record && name && b.expression(record[name]);
}

/** Whether a member is only read there. A call of it would make the record its `this`. */
function isRead({ parent, field }: Slot, patterns: ReadonlySet<Node>): boolean {
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return field !== 'left';
    case 'UnaryExpression':
      return parent.operator !== 'delete';
    case 'Property':
      return field === 'key' || !patterns.has(parent);
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
    case 'ChainExpression':
      return false;
    default:
      return field !== 'callee' && field !== 'tag';
  }
}

/** `[key, , value]` over the arguments, which needs no iterator. */
function itemsOf({ elements }: ES.ArrayPattern, args: Expression): [ES.Pattern, Expression][] | undefined {
  if (!elements.every((each) => !each || each.type === 'Identifier')) return undefined;
  return elements.flatMap((each, index) => (each ? [[each, b.pure(b.index(args, index))]] : []));
}

/** `const { method, args: [key] } = call`, as one declaration for each name. */
function takeApart(node: ES.VariableDeclaration, { field }: Slot): Statement[] | undefined {
  const [{ id, init }] = node.declarations as [ES.VariableDeclarator];
  if (field === 'init' || id.type !== 'ObjectPattern' || !variableOf(init)?.record) return undefined;
  const parts: [ES.Pattern, Expression][] = [];
  for (const each of id.properties) {
    const value = each.type === 'Property' && fieldOf(variableOf(init)?.record, each.key, each.computed);
    if (!value || each.value.type === 'AssignmentPattern') return undefined;
    const isList = (each.key as ES.Identifier).name === 'args' && each.value.type === 'ArrayPattern';
    parts.push(
      ...((isList && itemsOf(each.value as ES.ArrayPattern, value)) || [
        [each.value, value] as [ES.Pattern, Expression],
      ]),
    );
  }
  const kind = node.kind === 'const' ? 'const' : 'let';
  const declarations = parts.map(([name, value]) =>
    noted(b.declare(kind, name, value), { origin: notesOf(name).origin }),
  );
  return withCommentsOf(node, declarations);
}

function withFields(body: ES.BlockStatement): ES.BlockStatement {
  const patterns = new Set<Node>();
  const enters = (node: Node): boolean => {
    if (node.type === 'ObjectPattern') for (const each of node.properties) patterns.add(each);
    return !notesOf(node).withoutRecord;
  };
  return rewrite(
    body,
    (node, slot) => {
      if (node.type === 'MemberExpression') {
        const value = fieldOf(variableOf(node.object)?.record, node.property, node.computed);
        return value && !node.optional && isRead(slot, patterns) ? inPlaceOf(node, value) : undefined;
      }
      if (node.type !== 'VariableDeclaration') return notesOf(node).withoutRecord;
      const record = simpleDeclaration(node)?.variable.record;
      if (!record) return takeApart(node, slot);
      return record.initialArgs ? b.constant(record.args, record.initialArgs) : [];
    },
    enters,
  );
}

const isRecord = (node: Node): boolean => !!variableOf(node)?.record;

export function replaceRecord(body: ES.BlockStatement): ES.BlockStatement {
  const replaced = withFields(body);
  if (!some(replaced, isRecord)) return replaced;
  // Only a use inside an inlined hook can turn out to be dead.
  if (some(replaced, (node) => isRecord(node) && !notesOf(node).origin)) return body;
  const folded = dropDeadCode(foldConstants(replaced));
  return some(folded, isRecord) ? body : folded;
}
