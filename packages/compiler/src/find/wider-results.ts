// A wrapper takes its target's place in a result. If the declared result has more members than T, those are then missing.
import type ts from 'typescript';
import { type Checker, descendants } from '../checker/checker.ts';
import type { Fit, Key } from '../model.ts';
import { functionAround } from './hooks/variables.ts';
import { isOptional, isPrivate } from './members.ts';
import { innermost } from './syntax.ts';
import { promisedBy } from './values.ts';

/** The names by which a method with no body to read says that it gives another object. */
const MAKERS = /^(clone|copy|child|create|derive|fork|from|get|make|new|parent|to|with)(?![a-z])/;

/** A body is the best witness. Without one, `this` is believed, and so is a user's interface that returns itself. */
function returnsItself(checker: Checker, method: ts.Symbol, result: ts.Type): boolean {
  const { ts } = checker;
  const declarations = checker.declarationsOf(method) as readonly ts.MethodDeclaration[];
  const isThis = (node: ts.Node): boolean => innermost(checker, node).kind === ts.SyntaxKind.ThisKeyword;
  const implementation = declarations
    .map((each) => ((each as ts.Node as ts.PropertyDeclaration).initializer ?? each) as ts.FunctionLikeDeclaration)
    .find(({ body }) => body);
  if (implementation?.body) {
    const returned = descendants(implementation.body, ts.isReturnStatement)
      .filter((each) => functionAround(checker, each) === implementation)
      .flatMap(({ expression }) => expression ?? []);
    if ([implementation.body, ...returned].some(isThis)) return true;
    if (returned.every((each) => ts.isNewExpression(innermost(checker, each)))) return false;
  }
  const isThisType = ({ kind }: ts.Node): boolean => kind === ts.SyntaxKind.ThisType;
  const home = checker.symbolOf(result);
  return (
    !MAKERS.test(method.name) &&
    declarations.some(
      (each) =>
        (each.type && (isThisType(each.type) || descendants(each.type, isThisType).length > 0)) ||
        (!implementation &&
          !each.getSourceFile().isDeclarationFile &&
          !!home &&
          checker.declarationsOf(home).includes(each.parent as ts.Declaration)),
    )
  );
}

/** `values` are what a method of `owner` is declared to return, and `served` finds the member `to` that serves it. */
export function widerResult(
  checker: Checker,
  owner: ts.Type,
  values: readonly ts.Type[],
  to: Key,
  served: () => ts.Symbol | undefined,
): ReturnType<Fit['widerResult']> {
  const { ask, ts } = checker;
  if (typeof to !== 'string') return undefined;
  for (const result of [...values, ...promisedBy(checker, values)]) {
    if (result === owner || !(result.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) continue;
    const properties = ask.getPropertiesOfType(result);
    // The type of the target has the method that gave it.
    if (!properties.some(({ name }) => name === to)) continue;
    const present = new Set(ask.getPropertiesOfType(owner).map(({ name }) => name));
    const missing = properties
      .filter((each) => !present.has(each.name) && !/^__[@#]/.test(each.escapedName as string))
      .filter((each) => !isOptional(checker, each) && !isPrivate(checker, each))
      .map(({ name }) => name);
    const method = missing.length > 0 ? served() : undefined;
    if (method && returnsItself(checker, method, result))
      return { type: ask.typeToString(result), missing: missing.sort() };
  }
  return undefined;
}
