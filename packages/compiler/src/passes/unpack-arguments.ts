// Spares the array of a call such as `next([key.trim(), 1])`, where only the target gets it.
//
//   const given = [key.trim(), 1];          const arg = key.trim();
//   return store.set(...given);         →   return store.set(arg, 1);
//
// The arguments are still worked out first, since they may change what `store.set` is.
import * as b from '../syntax/build.ts';
import {
  type ES,
  type Expression,
  type Node,
  newVariable,
  notesOf,
  simpleDeclaration,
  type Variable,
  variableOf,
} from '../syntax/nodes.ts';
import { countUses, rewrite, visit } from '../syntax/traverse.ts';
import { isStable, unnamed } from './facts.ts';

const spreadListIn = (node: Node): Variable | undefined =>
  node.type === 'SpreadElement' && !notesOf(node).origin ? variableOf(node.argument) : undefined;

const isItem = (node: ES.ArrayExpression['elements'][number]): node is Expression =>
  !!node && node.type !== 'SpreadElement';

function listDeclaredBy(node: Node): [Variable, Expression[]] | undefined {
  const { variable, value } = simpleDeclaration(node) ?? {};
  const isList = variable?.kind === 'generated' && value?.type === 'ArrayExpression' && value.elements.every(isItem);
  return isList ? [variable, value.elements as Expression[]] : undefined;
}

export function unpackArguments(body: ES.BlockStatement): ES.BlockStatement {
  const [declared, spread] = [new Set<Variable>(), new Set<Variable>()];
  visit(body, (node, parent) => {
    const [list] = listDeclaredBy(node) ?? [];
    if (list) declared.add(list);
    const passed = spreadListIn(node);
    if (passed && declared.has(passed) && parent?.type === 'CallExpression') spread.add(passed);
  });
  if (spread.size === 0) return body;
  const uses = countUses(body);
  const items = new Map<Variable | undefined, Expression[]>();
  return rewrite(body, (node) => {
    const [list, values = []] = listDeclaredBy(node) ?? [];
    if (!list || !spread.has(list) || uses.get(list) !== 2) return items.get(spreadListIn(node));
    const parts = values.map((value) => ({ value, variable: isStable(value) ? undefined : newVariable('arg') }));
    items.set(
      list,
      parts.map(({ value, variable }) => b.expression(variable ?? value)),
    );
    return parts.flatMap(({ value, variable }) => (variable ? b.constant(variable, unnamed(value)) : []));
  });
}
