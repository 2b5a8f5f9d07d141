// A hook's body is a `run`, which its `return` leaves with a value. Here it becomes plain statements of the method.
import {
  constant,
  type Expr,
  type Node,
  rewrite,
  rewriteLists,
  type Statement,
  usesOf,
  type Variable,
} from '../tree.ts';
import { declares, neverEnds, withoutDeadCode } from './drop.ts';

/** What becomes of the value of an `exit`. */
type Take = (value: Expr | undefined) => Statement[];

/** Replaces the exits that are the last thing to run, and so need no jump. */
function replaceLastExits(
  list: Statement[],
  id: string,
  replace: (exit: Node) => Statement[] | undefined,
): Statement[] {
  const body = withoutDeadCode(list);
  const within = (inner: Statement[]): Statement[] => replaceLastExits(inner, id, replace);
  const isExit = (each: Statement | undefined): boolean => each?.kind === 'exit' && each.from === id;
  const early = body.findIndex((each) => each.kind === 'if' && each.otherwise.length === 0 && isExit(each.body.at(-1)));
  const rest = body.slice(early + 1);
  // What follows an early exit is the `else` of its `if`, unless a function above could see what it declares.
  if (early >= 0 && rest.length > 0 && (early === 0 || !declares(rest)))
    return within([...body.slice(0, early), { ...body[early], otherwise: rest } as Statement]);
  const last = body.at(-1);
  const ending = (): Statement[] | undefined => {
    if (last?.kind === 'if') return [{ ...last, body: within(last.body), otherwise: within(last.otherwise) }];
    if (last?.kind === 'braces') return [{ ...last, body: within(last.body) }];
    if (last?.kind !== 'try') return last && replace(last);
    return [{ ...last, body: within(last.body), ...(last.handler && { handler: within(last.handler) }) }];
  };
  return [...body.slice(0, -1), ...(ending() ?? body.slice(-1))];
}

const taking =
  (id: string, take: Take) =>
  (node: Node): Statement[] | undefined =>
    node.kind === 'exit' && node.from === id
      ? take(node.value).map((each) => (node.at === undefined ? each : { ...each, at: node.at }))
      : undefined;

/** The statements of a `run` or a `switch`, after which the method goes on. */
export function replaceExits(body: Statement[], id: string, take: Take): Statement[] {
  const label: Variable = { kind: 'variable', id: `label ${id}`, family: `label ${id}`, name: 'done' };
  const leave: Statement = { kind: 'other', parts: ['break ', label, ';'] };
  const replaced = rewrite(
    replaceLastExits(body, id, taking(id, take)),
    taking(id, (value) => [...take(value), leave]),
  );
  return usesOf(replaced, label) > 0 ? [{ kind: 'braces', label, body: replaced }] : replaced;
}

function flatten(node: Node): Statement[] | undefined {
  const value = 'value' in node ? (node.value as Expr | undefined) : undefined;
  if (node.kind === 'define' || value?.kind !== 'run') return undefined;
  const { id } = value;
  if (node.kind === 'do') return replaceExits(value.body, id, (each) => (each ? [{ kind: 'do', value: each }] : []));
  const body: Statement[] = neverEnds(value.body)
    ? value.body
    : [...value.body, { kind: 'exit', from: id, value: undefined }];
  if (node.kind === 'return' || node.kind === 'exit')
    return rewrite(
      body,
      taking(id, (each) => [{ ...node, value: each }]),
    );
  const target = (node as Extract<Statement, { kind: 'assign' }>).target;
  const assigned = replaceExits(body, id, (each) => [{ kind: 'assign', target, value: each ?? constant(undefined) }]);
  return node.kind === 'declare' ? [{ ...node, value: undefined, isConstant: false }, ...assigned] : assigned;
}

export const flattenRuns = (body: Statement[]): Statement[] => rewrite(body, flatten);

/** `let result;` moves down to its first assignment, and is a `const` if there is no other. */
function joined(list: Statement[]): Statement[] {
  const body = [...list];
  for (const statement of list) {
    if (statement.kind !== 'declare' || statement.value || statement.target.kind !== 'variable') continue;
    const { target } = statement;
    const rest = body.filter((each) => each !== statement);
    const first = rest.find((each) => usesOf(each, target) > 0);
    if (first?.kind !== 'assign' || first.target.id !== target.id || usesOf(first.value, target) > 0) continue;
    let assignments = 0;
    rewrite(rest, (node) => void (node.kind === 'assign' && node.target.id === target.id && assignments++));
    // A variable of the user's may be assigned in ways that the tree does not show.
    const isConstant = assignments === 1 && !target.family;
    body.splice(body.indexOf(first), 1, { ...first, kind: 'declare', isConstant });
    body.splice(body.indexOf(statement), 1);
  }
  return body;
}

export const joinDeclarations = (body: Statement[]): Statement[] => rewriteLists(body, joined);
