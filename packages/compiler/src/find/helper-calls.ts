// Calls to functions that end in a parameter of the type `Shape<T>`, found by type and so under any name.
import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf, descendants, spanOf } from '../checker/checker.ts';
import { remembered } from '../checker/questions.ts';
import type { CallSite, Span, TypeModel } from '../model.ts';
import { shapeBehind } from './shape-uses.ts';
import type { Reader } from './symbol-keys.ts';
import { argumentList, innermost } from './syntax.ts';
import { readType } from './types.ts';

type Call = ts.CallExpression | ts.NewExpression;

export interface HelperCall {
  site: CallSite;
  /** Where the function and our `Shape` are declared, for a call that is given a shape. */
  homes?: { helper: ts.Node | undefined; shape: ts.Node | undefined };
}

interface ShapeParameter {
  position: number;
  /** The `Shape<T>`. */
  type: ts.Type;
}

function shapeParameterOf(checker: Checker, signature: ts.Signature): ShapeParameter | undefined {
  const parameters = checker.parametersOf(signature);
  const last = parameters.at(-1);
  const isShape = (arm: ts.Type): boolean =>
    !!(arm.flags & checker.ts.TypeFlags.Object) && !!shapeBehind(checker, checker.symbolOf(arm));
  const type = last && armsOf(checker, checker.ask.getTypeOfSymbol(last)).find(isShape);
  return type && { position: parameters.length - 1, type };
}

/** Whether some overload of a function or a class takes a shape. */
function isHelper(checker: Checker, type: ts.Type): boolean {
  const { ask, ts } = checker;
  return armsOf(checker, type)
    .map((arm) => (arm.flags & ts.TypeFlags.Instantiable ? (ask.getBaseConstraintOfType(arm) ?? arm) : arm))
    .filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .flatMap((arm) => [
      ...ask.getSignaturesOfType(arm, ts.SignatureKind.Call),
      ...ask.getSignaturesOfType(arm, ts.SignatureKind.Construct),
    ])
    .some((signature) => shapeParameterOf(checker, signature));
}

/** The `traced` in `tracing.traced`, or else all of the expression. */
function nameIn(checker: Checker, expression: ts.Node): ts.Node {
  const inner = innermost(checker, expression);
  return checker.ts.isPropertyAccessExpression(inner) ? inner.name : inner;
}

function siteAt(checker: Checker, expression: ts.Node): Span & { api: string } {
  const name = nameIn(checker, expression);
  return { ...spanOf(name), api: /^#?[\w$]+$/.test(name.getText()) ? name.getText() : 'function' };
}

/** All calls with one T share its model in `types`, and so one class. */
function readHelperCall(reader: Reader, call: Call, types: Map<ts.Type, TypeModel>): HelperCall | undefined {
  const { checker } = reader;
  const { ask, ts } = checker;
  const signature = ask.getResolvedSignature(call);
  const parameter = signature && shapeParameterOf(checker, signature);
  const given = call.arguments ?? [];
  const plain = given.filter((each) => !ts.isSpreadElement(each));
  if (!signature || !parameter || plain.length > parameter.position) return undefined;
  const place = siteAt(checker, call.expression);
  if (plain.length < given.length) return { site: { ...place, form: 'indirect', how: 'spread' } };
  const [subject] = ask.getTypeArguments(parameter.type as ts.TypeReference) as [ts.Type];
  const written = call.typeArguments?.find((each) => ask.getTypeAtLocation(each) === subject);
  const type = types.get(subject) ?? readType(reader, subject, written, true);
  types.set(subject, type);
  return {
    site: {
      ...place,
      form: 'helper',
      type,
      arguments: argumentList(call as ts.CallExpression),
      position: parameter.position,
    },
    homes: { helper: checker.declarationOf(signature), shape: shapeBehind(checker, checker.symbolOf(parameter.type)) },
  };
}

/** Whether an argument is taken for a function with no such parameter, and so will be called without one. */
function losesShape(checker: Checker, argument: ts.Expression): boolean {
  const wanted = checker.ask.getContextualType(argument);
  if (!wanted || isHelper(checker, wanted)) return false;
  return armsOf(checker, wanted).some((arm) => callSignaturesOf(checker, arm).length > 0);
}

/** The first function that takes a shape among those that some code calls. */
export function helperCalledIn(checker: Checker, root: ts.Node): ts.Node | undefined {
  const { ask, ts } = checker;
  const callees = descendants(root, (node): node is Call => ts.isCallExpression(node) || ts.isNewExpression(node))
    .map(({ expression }) => expression)
    .filter(({ kind }) => kind !== ts.SyntaxKind.ImportKeyword);
  checker.prefetchCallees?.(callees);
  return callees.find((callee) => isHelper(checker, ask.getTypeAtLocation(callee)));
}

/** The calls that leave a shape to the compiler, and the helpers that are passed to code which will give none. */
export function findHelperCalls(reader: Reader): HelperCall[] {
  const { checker, file } = reader;
  const { ask, ts } = checker;
  const isName = (node: ts.Node): boolean => ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  const calls = descendants(file, (node): node is Call => ts.isCallExpression(node) || ts.isNewExpression(node)).filter(
    // `import()` is no function, and `new Class` has no list to add to.
    ({ expression, arguments: given }) => expression.kind !== ts.SyntaxKind.ImportKeyword && given,
  );
  const passed = calls.flatMap((call) => (call.arguments ?? []).filter(isName));
  checker.prefetchCallees?.([...calls.map(({ expression }) => expression), ...passed]);

  const types = new Map<ts.Type, TypeModel>();
  const isHelperType = remembered((type: ts.Type) => isHelper(checker, type));
  const namesHelper = (node: ts.Node): boolean => isHelperType(ask.getTypeAtLocation(node));
  return [
    ...calls
      .filter(({ expression }) => namesHelper(expression))
      .flatMap((call) => readHelperCall(reader, call, types) ?? []),
    ...passed
      .filter((node) => namesHelper(node) && losesShape(checker, node))
      .map((node): HelperCall => ({ site: { ...siteAt(checker, node), form: 'indirect', how: 'value' } })),
  ];
}
