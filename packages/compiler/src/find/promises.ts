// Whether a hook is declared to return a promise.

import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf, descendants, hasModifier } from '../checker/checker.ts';
import type { FunctionLiteral } from './hooks/bailouts.ts';
import { functionAround } from './hooks/variables.ts';
import { innermost } from './syntax.ts';
import { isPromise } from './values.ts';

/** Whether a function of this type returns a promise, whichever overload is called. */
export const typeReturnsPromise = (checker: Checker, type: ts.Type): boolean =>
  armsOf(checker, type).some((arm) => {
    const results = callSignaturesOf(checker, arm).map((each) => checker.ask.getReturnTypeOfSignature(each));
    return (
      results.length > 0 && results.every((result) => armsOf(checker, result).some((each) => isPromise(checker, each)))
    );
  });

export function returnedBy(checker: Checker, hook: FunctionLiteral): ts.Node[] {
  const { ts } = checker;
  const { body } = hook;
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const returns = descendants(body, ts.isReturnStatement).filter((each) => functionAround(checker, each) === hook);
  return returns.flatMap(({ expression }) => expression ?? []);
}

/**
 * The type of the literal itself would make the checker resolve the overloads of the call around it, which takes
 * longer than all the rest. So this asks only about the functions whose results it returns.
 */
export function literalReturnsPromise(checker: Checker, hook: FunctionLiteral): boolean {
  const { ask, ts } = checker;
  if (hasModifier(hook, ts.SyntaxKind.AsyncKeyword)) return true;
  if (hook.type) return armsOf(checker, ask.getTypeAtLocation(hook.type)).some((arm) => isPromise(checker, arm));
  return returnedBy(checker, hook).some((returned) => {
    const node = innermost(checker, returned);
    if (ts.isNewExpression(node)) return node.expression.getText() === 'Promise';
    return ts.isCallExpression(node) && typeReturnsPromise(checker, ask.getTypeAtLocation(node.expression));
  });
}
