// Puts what `next` does in the place of its calls, so that it is a closure only where it escapes.
import {
  declare,
  type Expr,
  group,
  js,
  type Node,
  nodesIn,
  placed,
  rewrite,
  rewriteLists,
  type Statement,
  substitute,
  usesOf,
} from '../tree.ts';

type Definition = Extract<Statement, { kind: 'define' }>;
type Call = Extract<Expr, { kind: 'next' }>;

/** A `run` that does nothing but give a value is that value. */
export function collapsed(value: Expr): Expr {
  const [only, another] = value.kind === 'run' ? value.body : [];
  return only?.kind === 'exit' && only.value && !another ? collapsed(only.value) : value;
}

const isList = (value: Expr): boolean => value.kind === 'code' && value.operator === '[]';

function argumentsOf({ given }: Call, { otherwise }: Definition): Expr {
  if (!given || isList(given)) return given ?? otherwise;
  const isName = given.kind === 'variable' || given.kind === 'outer' || given.kind === 'literal';
  return group(js`${isName ? given : group(given)} ?? ${otherwise}`);
}

/** What a call of `next` does. It is a `run` unless it can stand inside any expression. */
function expansion(call: Call, definition: Definition): Expr {
  const { given, value, isLast } = definition;
  const passed = argumentsOf(call, definition);
  // The arguments are worked out once, and before any inner hook runs.
  if (passed.kind === 'variable' || (isLast && usesOf(value, given) === 1))
    return placed(substitute(value, given, passed), call.at);
  const id = `call ${given.id}`;
  return { kind: 'run', id, body: [declare(given, passed), { kind: 'exit', from: id, value }] };
}

/** `next` as a function. */
function asClosure({ target, given, otherwise, value }: Definition): Statement {
  const body: Expr = value.kind === 'run' ? { kind: 'block', body: [{ kind: 'return', value }] } : value;
  return declare(target, { ...js`(${given} = ${otherwise}) => ${body}`, parameter: given.id } as Expr);
}

const takesRun = (node: Node): node is Statement & { value: Expr | undefined } =>
  ['do', 'return', 'exit', 'assign'].includes(node.kind) ||
  (node.kind === 'declare' && node.target.kind === 'variable');

function inlined(written: Definition, rest: Statement[]): Statement[] {
  const definition = { ...written, value: collapsed(written.value) };
  const isCall = (node: Node | undefined): node is Call =>
    node?.kind === 'next' && node.callee.id === written.target.id;
  const calls = nodesIn(rest).filter(isCall);
  const [first] = calls;
  if (calls.length < usesOf(rest, written.target)) return [asClosure(definition), ...rest];
  if (calls.every((call) => expansion(call, definition).kind !== 'run')) {
    return rewrite(rest, (node) => {
      const value = isCall(node) ? expansion(node, definition) : undefined;
      return value?.kind === 'code' && value.operator === '?:' ? group(value) : value;
    });
  }
  const isWhole = calls.length === 1 && nodesIn(rest).some((node) => takesRun(node) && node.value === first);
  if (!isWhole) return [asClosure(definition), ...rest];
  return rewrite(rest, (node) => (isCall(node) ? expansion(node, definition) : undefined));
}

export const inlineNext = (body: Statement[]): Statement[] =>
  rewriteLists(body, (list) => {
    const [first, ...rest] = list;
    return first?.kind === 'define' ? inlined(first, rest) : list;
  });
