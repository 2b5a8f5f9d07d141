// The part of `foldConstants` that chooses a case.
//
//   switch ("get") {
//     case "get": log("read"); break;     →   done: { log("read"); break done; log("write"); }
//     default: log("write");
//   }
import * as b from '../syntax/build.ts';
import {
  type ES,
  inPlaceOf,
  isFunctionNode,
  type Node,
  newVariable,
  type Statement,
  variableOf,
} from '../syntax/nodes.ts';
import { namesDeclaredBy } from '../syntax/scopes.ts';
import { rewrite, some } from '../syntax/traverse.ts';

/** A `break` with no label in one of these does not leave the `switch` around it. */
const takesBreak = (node: Node): boolean =>
  isFunctionNode(node) || /^(Switch|For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type);

export function foldSwitch(
  node: ES.SwitchStatement,
  areEqual: (one: Node, other: Node) => boolean | undefined,
): Statement | undefined {
  const { discriminant, cases } = node;
  const answers = cases.map(({ test }) => (test ? areEqual(discriminant, test) : false));
  if (answers.includes(undefined) || cases.every(({ test }) => !test)) return undefined;
  const found = answers.includes(true) ? answers.indexOf(true) : cases.findIndex(({ test }) => !test);
  const start = found < 0 ? cases.length : found;
  const statementsOf = (list: ES.SwitchCase[]): Statement[] => list.flatMap(({ consequent }) => consequent);
  const taken = b.block(statementsOf(cases.slice(start)));
  // All cases share one scope.
  const skipped = new Set(statementsOf(cases.slice(0, start)).flatMap(namesDeclaredBy).map(variableOf));
  if (skipped.size > 0 && some(taken, (each) => skipped.has(variableOf(each)))) return undefined;
  const label = newVariable('done');
  const { body } = rewrite(
    taken,
    (each) => (each.type === 'BreakStatement' && !each.label ? inPlaceOf(each, b.leave(label)) : undefined),
    (each) => !takesBreak(each),
  );
  return inPlaceOf(node, b.labelled(label, body));
}
