// The part of `dropDeadCode` that takes out a `break` where the labelled statement ends anyway.
//
//   done: { if (cached) break done; log("miss"); }     →   if (cached) {} else log("miss");
import * as b from '../syntax/build.ts';
import { type Node, type Statement, type Variable, variableOf } from '../syntax/nodes.ts';
import { namesDeclaredBy } from '../syntax/scopes.ts';
import { some } from '../syntax/traverse.ts';
import { statementsIn } from './facts.ts';

const leaves = (node: Node | undefined, label: Variable): boolean =>
  node?.type === 'BreakStatement' && variableOf(node.label) === label;

const jumpsTo = (root: Node, label: Variable): boolean =>
  some(
    root,
    (node) => (node.type === 'BreakStatement' || node.type === 'ContinueStatement') && variableOf(node.label) === label,
  );

/** A `break` in a `finally` block may cancel a throw, and so it stays. */
function trim<S extends Statement>(node: S, label: Variable): S {
  if (leaves(node, label)) return b.block([]) as S;
  switch (node.type) {
    case 'BlockStatement': {
      const last = node.body.findLastIndex(({ type }) => type !== 'EmptyStatement');
      return { ...node, body: node.body.map((each, index) => (index === last ? trim(each, label) : each)) };
    }
    case 'IfStatement':
      return {
        ...node,
        consequent: trim(node.consequent, label),
        alternate: node.alternate && trim(node.alternate, label),
      };
    case 'TryStatement': {
      const handler = node.handler && { ...node.handler, body: trim(node.handler.body, label) };
      return { ...node, block: trim(node.block, label), handler };
    }
    default:
      return node;
  }
}

/** What follows one early exit as the `else` of its `if`, unless code above could see what that declares. */
function withElse(list: Statement[], label: Variable): Statement | undefined {
  const index = list.findIndex((each) => jumpsTo(each, label));
  const [guard, rest] = [list[index], list.slice(index + 1)];
  if (guard?.type !== 'IfStatement' || guard.alternate || !leaves(statementsIn(guard.consequent).at(-1), label))
    return undefined;
  const isHoisted = (each: Statement): boolean =>
    each.type === 'FunctionDeclaration' || namesDeclaredBy(each).some((name) => variableOf(name)?.mayBeUninitialised);
  if (rest.some(isHoisted)) return undefined;
  return trim(b.block([...list.slice(0, index), { ...guard, alternate: b.block(rest) }]), label);
}

export function withoutLastBreaks(given: Statement, label: Variable): { body: Statement; isUsed: boolean } {
  const body = trim(given, label);
  if (!jumpsTo(body, label)) return { body, isUsed: false };
  const nested = withElse(statementsIn(body), label);
  return nested && !jumpsTo(nested, label) ? { body: nested, isUsed: false } : { body, isUsed: true };
}
