// What is left of a hook for one method, once its name is known.
import { type Key, nameOf } from '../model.ts';
import { type Expr, placed, rewrite, type Statement } from '../tree.ts';
import { dropDeadCode, dropUnused } from './drop.ts';
import { foldConditions, propagateConstants } from './fold.ts';

export const nameLiteral = (value: string): Expr => ({ kind: 'literal', value, isName: true });

/** What `call.method` and `call.path` are in a method. */
export interface MethodNames {
  method: Expr;
  path: Expr;
}

const fillInNames = (body: Statement[], names: MethodNames): Statement[] =>
  rewrite(body, (node) => {
    if (node.kind !== 'field' || (node.field !== 'method' && node.field !== 'path')) return undefined;
    return placed(names[node.field], node.at);
  });

export function specialise(hook: Statement[], names: MethodNames | Key): Statement[] {
  const name = typeof names === 'string' || 'id' in names ? nameLiteral(nameOf(names)) : undefined;
  let body = foldConditions(fillInNames(hook, name ? { method: name, path: name } : (names as MethodNames)));
  for (let known = propagateConstants(body); known; known = propagateConstants(body)) body = foldConditions(known);
  return dropUnused(dropDeadCode(body));
}
