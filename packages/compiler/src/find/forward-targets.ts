// The target of a call of `forward`. The result type of the second argument shows too little of it: that has `any` for
// each type parameter of the class, and `control ?? NO_CONTROL` loses the members that the default lacks.
import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf } from '../checker/checker.ts';
import type { Key, SourceModel } from '../model.ts';
import { propertyOf } from './fit.ts';
import { declarationOf, isFunction } from './hooks/variables.ts';
import { isOptional } from './members.ts';
import { returnedBy } from './promises.ts';
import { anySource, readSource } from './sources.ts';
import { innermost } from './syntax.ts';
import { constraintOf, isVague } from './values.ts';

/** The expressions that may give the value, also behind a getter, a function or a variable whose type is inferred. */
function choicesOf(checker: Checker, written: ts.Node, seen = new Set<ts.Node>()): ts.Node[] {
  const { ask, ts } = checker;
  const node = innermost(checker, written);
  if (seen.has(node)) return [];
  seen.add(node);
  const among = (nodes: ts.Node[]): ts.Node[] => nodes.flatMap((each) => choicesOf(checker, each, seen));
  if (isFunction(checker, node)) return among(returnedBy(checker, node as never));
  if (ts.isConditionalExpression(node)) return among([node.whenTrue, node.whenFalse]);
  if (ts.isBinaryExpression(node) && /^(\?\?|\|\|)=?$/.test(node.operatorToken.getText()))
    return among([node.left, node.right]);
  const used = ts.isCallExpression(node) ? node.expression : node;
  const symbol = ts.isPropertyAccessExpression(used) ? ask.getSymbolAtLocation(used.name) : undefined;
  const declared = ts.isIdentifier(used) ? declarationOf(checker, used) : symbol && checker.declarationsOf(symbol)[0];
  const { type, initializer, body } = (declared ?? {}) as { type?: ts.Node; initializer?: ts.Node; body?: ts.Node };
  const behind = body ? returnedBy(checker, declared as never) : [initializer ?? []].flat();
  return [node, ...(type ? [] : among(behind))];
}

/** The type of an expression in the second argument, if its parameter were the instance that the class body sees. */
function typeIn(checker: Checker, finder: ts.Node, instance: ts.Type, written: ts.Node): ts.Type {
  const { ask, ts } = checker;
  const objectAt = (node: ts.Node): ts.Type => ask.getApparentType(ask.getNonNullableType(typeAt(node)));
  const memberAt = (object: ts.Type, name: ts.Node): ts.Type | undefined => {
    const property = ask.getPropertiesOfType(object).find((each) => each.name === name.getText());
    return property && ask.getTypeOfSymbol(property);
  };
  function unerased(node: ts.Node): ts.Type | undefined {
    if (ts.isPropertyAccessExpression(node)) return memberAt(objectAt(node.expression), node.name);
    if (ts.isElementAccessExpression(node)) return ask.getIndexInfosOfType(objectAt(node.expression))[0]?.type;
    if (ts.isCallExpression(node)) {
      const [signature, other] = callSignaturesOf(checker, objectAt(node.expression));
      return signature && !other ? ask.getReturnTypeOfSignature(signature) : undefined;
    }
    const declared = ts.isIdentifier(node) ? declarationOf(checker, node) : undefined;
    if (declared?.parent === finder) return instance;
    const { name, propertyName = name } = (declared ?? {}) as Partial<ts.BindingElement>;
    const isTaken = declared?.kind === ts.SyntaxKind.BindingElement && declared.parent.parent.parent === finder;
    return isTaken && propertyName ? memberAt(instance, propertyName) : undefined;
  }
  const typeAt = (node: ts.Node): ts.Type => unerased(innermost(checker, node)) ?? ask.getTypeAtLocation(node);
  return constraintOf(checker, ask.getNonNullableType(typeAt(written)));
}

/** `wanted` is the class as the second argument sees it, and `instance` as its own body does. */
export function readTarget(checker: Checker, finder: ts.Node, wanted: ts.Type, instance: ts.Type): SourceModel {
  const { ask, ts } = checker;
  const [signature] = ask.getSignaturesOfType(ask.getTypeAtLocation(finder), ts.SignatureKind.Call);
  if (!signature) return anySource;
  const result = ask.getNonNullableType(ask.getReturnTypeOfSignature(signature));
  const choices = choicesOf(checker, finder);
  const types = choices.map((each) => typeIn(checker, finder, instance, each));
  const known = types.filter((type) => !isVague(checker, type));
  const isErased = result.flags & ts.TypeFlags.Any && known[0] === types[0] && !isCast(checker, choices[0]);
  const whole = readSource(checker, (isErased && known[0]) || result, wanted);
  const parts = [result, ...known].flatMap((type) => armsOf(checker, type)).filter((arm) => !isVague(checker, arm));

  /** An optional member is also served by a target that only has it at times. */
  function partWith(key: Key): SourceModel | undefined {
    const property = propertyOf(checker, wanted, key);
    if (!property || !isOptional(checker, property) || whole.find(key, true)) return undefined;
    const part = parts.find((each) => propertyOf(checker, each, key));
    return part && readSource(checker, part, wanted);
  }
  return {
    ...whole,
    find: (key, orInherited) => (partWith(key) ?? whole).find(key, orInherited),
    compare(key, to) {
      const part = partWith(to);
      const fit = (part ?? whole).compare?.(key, to);
      return fit && part ? { ...fit, mayBeAbsent: () => true } : fit;
    },
  };
}

/** `self.target as any` asks for no checks. */
const isCast = ({ ts }: Checker, node: ts.Node | undefined): boolean =>
  node?.parent.kind === ts.SyntaxKind.AsExpression;
