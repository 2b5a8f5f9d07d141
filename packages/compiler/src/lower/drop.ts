// Takes out what cannot run, and what does nothing.
import {
  ARGS,
  type Expr,
  type Node,
  operandsOf,
  rewrite,
  rewriteLists,
  type Statement,
  substitute,
  usesOf,
  variablesIn,
} from '../tree.ts';

const PURE = new Set(['===', '!==', '&&', '||', '?:', '!', 'void', 'typeof', '()', '[]', 'pure', 'symbol']);

export function isPure(value: Expr): boolean {
  if (value.kind === 'code') return PURE.has(value.operator as string) && operandsOf(value).every(isPure);
  return value.kind === 'literal' || value.kind === 'variable' || value.kind === 'outer' || value.kind === 'field';
}

function jumps(statement: Statement): boolean {
  switch (statement.kind) {
    case 'if':
      return neverEnds(statement.body) && neverEnds(statement.otherwise);
    case 'try':
      return neverEnds(statement.body) && (!statement.handler || neverEnds(statement.handler));
    case 'braces':
      return !statement.label && neverEnds(statement.body);
    default:
      return statement.kind === 'exit' || statement.kind === 'return' || statement.kind === 'throw';
  }
}

/** Whether what follows these statements is certain not to run after them. */
export const neverEnds = (body: Statement[]): boolean => body.some(jumps);

export const declares = (body: Statement[]): boolean =>
  body.some((each) => each.kind === 'declare' || each.kind === 'define' || (each.kind === 'other' && each.isHoisted));

export function withoutDeadCode(list: Statement[]): Statement[] {
  const open = list.flatMap((each) =>
    each.kind === 'braces' && !each.label && !declares(each.body) ? each.body : each,
  );
  return open.slice(0, open.findIndex(jumps) + 1 || undefined);
}

export const dropDeadCode = (body: Statement[]): Statement[] => rewriteLists(body, withoutDeadCode);

/** A value of which only the effect is wanted. */
function effectOf(value: Expr): Expr {
  const isWrapped = value.kind === 'code' && (value.operator === 'void' || value.operator === '()');
  const [inner] = isWrapped ? operandsOf(value) : [];
  return inner ? effectOf(inner) : value;
}

function unlessIdle(node: Node, isUsed: (target: Expr) => boolean): Statement[] | undefined {
  switch (node.kind) {
    case 'do':
      return isPure(node.value) ? [] : [{ ...node, value: effectOf(node.value) }];
    case 'declare':
      return !isUsed(node.target) && (!node.value || isPure(node.value)) ? [] : undefined;
    case 'if':
      return node.body.length + node.otherwise.length === 0 && isPure(node.test) ? [] : undefined;
    case 'braces':
      return node.body.length === 0 || !(node.label || declares(node.body)) ? node.body : undefined;
    case 'try':
      return node.body.length === 0 && !node.finalizer?.length ? [] : undefined;
    default:
      return undefined;
  }
}

/** `const { args } = call` has become `const args = args`. */
export const dropAliases = (body: Statement[]): Statement[] =>
  rewriteLists(body, (list) =>
    list.reduce((rest, each) => {
      if (each.kind !== 'declare' || !each.isConstant) return rest;
      const { target, value } = each;
      if (target.kind !== 'variable' || value?.kind !== 'variable' || value.id !== ARGS.id) return rest;
      const isOwn = (other: Statement): boolean => other.kind === 'declare' && usesOf(other.target, target) > 0;
      return target.name === value.name
        ? substitute(
            rest.filter((other) => !isOwn(other)),
            target,
            value,
          )
        : rest;
    }, list),
  );

export function dropUnused(given: Statement[]): Statement[] {
  let body = given;
  // One variable may be all that keeps another.
  for (let names = variablesIn(body), before = -1; names.length !== before; names = variablesIn(body)) {
    before = names.length;
    const counts = new Map<string, number>();
    for (const { id } of names) counts.set(id, (counts.get(id) ?? 0) + 1);
    body = rewrite(body, (node) =>
      unlessIdle(node, (target) => target.kind !== 'variable' || counts.get(target.id) !== 1),
    );
  }
  return body;
}
