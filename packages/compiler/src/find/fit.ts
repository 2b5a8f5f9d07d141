// Compares a member that a type declares with the member that is to serve it.
import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf, descendants } from '../checker/checker.ts';
import type { Compare, Fit, Key } from '../model.ts';
import { isOptional, typesOf } from './members.ts';
import { misplacedParameter, unfitParameter } from './parameters.ts';
import { promisedBy } from './values.ts';
import { widerResult } from './wider-results.ts';

export function propertyOf({ ask }: Checker, type: ts.Type, key: Key): ts.Symbol | undefined {
  if (typeof key === 'string') return ask.getPropertyOfType(type, key);
  return ask.getPropertiesOfType(type).find(({ escapedName }) => escapedName === key.id);
}

const signaturesOf = (checker: Checker, property: ts.Symbol): ts.Signature[] =>
  typesOf(checker, property).flatMap((type) => callSignaturesOf(checker, type));

/** What a method returns, or the type of data. */
function valuesOf(checker: Checker, property: ts.Symbol): readonly ts.Type[] {
  const signatures = signaturesOf(checker, property);
  if (signatures.length === 0) return typesOf(checker, property);
  return signatures.flatMap((each) => armsOf(checker, checker.ask.getReturnTypeOfSignature(each)));
}

/** A mapped type such as `Pick` keeps the `this` in a declaration, but has put another type in its place. */
function givesThis(checker: Checker, owner: ts.Type, property: ts.Symbol): ReturnType<Fit['givesThis']> {
  const isThis = ({ kind }: ts.Node): boolean => kind === checker.ts.SyntaxKind.ThisType;
  const mayBeWritten = checker.declarationsOf(property).some((each) => {
    const { type } = each as ts.SignatureDeclaration;
    return !type || isThis(type) || descendants(type, isThis).length > 0;
  });
  const values = mayBeWritten ? valuesOf(checker, property) : [];
  const isOwner = (type: ts.Type): boolean => isSame(checker, type, owner);
  if (values.some(isOwner)) return 'value';
  return promisedBy(checker, values).some(isOwner) ? 'promise' : undefined;
}

const isSame = (checker: Checker, type: ts.Type, owner: ts.Type): boolean =>
  !!(type.flags & (checker.ts.TypeFlags.Object | checker.ts.TypeFlags.TypeParameter)) &&
  checker.symbolOf(type) === checker.symbolOf(owner);

interface Pair {
  owner: ts.Type;
  wanted: ts.Symbol;
  source: ts.Type;
  given: ts.Symbol;
}

function unfitValue(checker: Checker, { owner, wanted, source, given }: Pair, isAsync: boolean): string | undefined {
  const { ask, ts } = checker;
  const swaps = givesThis(checker, owner, wanted);
  const fits = (from: ts.Type, to: ts.Type): boolean =>
    !!(to.flags & ts.TypeFlags.Void) ||
    ask.isTypeAssignableTo(from, to) ||
    (!!swaps &&
      armsOf(checker, to).some((arm) => isSame(checker, arm, owner)) &&
      armsOf(checker, from).every((arm) => ask.isTypeAssignableTo(arm, to) || ask.isTypeAssignableTo(source, arm)));
  const differs = (from: ts.Type, to: ts.Type): string =>
    `it gives ${ask.typeToString(from)} in place of ${ask.typeToString(to)}`;
  if (isOptional(checker, given) && !isOptional(checker, wanted)) return 'it is optional there';
  const [declared, offered] = [signaturesOf(checker, wanted), signaturesOf(checker, given)];
  if (declared.length === 0 || offered.length === 0) {
    const [from, to] = [ask.getTypeOfSymbol(given), ask.getTypeOfSymbol(wanted)];
    return fits(from, to) ? undefined : differs(from, to);
  }
  // The type parameters of two signatures are unrelated, so their results cannot be compared.
  if ([...declared, ...offered].some((each) => checker.declarationOf(each)?.typeParameters)) return undefined;
  const settled = (type: ts.Type): ts.Type => ((isAsync || swaps === 'promise') && ask.getAwaitedType(type)) || type;
  const results = offered.map((each) => ask.getReturnTypeOfSignature(each));
  const unmet = declared
    .map((each) => ask.getReturnTypeOfSignature(each))
    .find((to) => !results.some((from) => fits(settled(from), settled(to))));
  return unmet && differs(results[0] as ts.Type, unmet);
}

function holderOf(checker: Checker, property: ts.Symbol): ReturnType<Fit['holder']> {
  const { ts } = checker;
  const declarations = checker.declarationsOf(property);
  const isMethod = (node: ts.Node): boolean =>
    ts.isMethodDeclaration(node) || ts.isMethodSignature(node) || ts.isFunctionDeclaration(node);
  if (declarations.some(isMethod)) return 'method';
  const isField = (node: ts.Node): boolean =>
    ts.isPropertyDeclaration(node) ||
    (ts.isGetAccessorDeclaration(node) && !ts.isInterfaceDeclaration(node.parent)) ||
    node.kind === ts.SyntaxKind.Parameter ||
    (ts.isPropertyAssignment(node) && ts.isArrowFunction(node.initializer));
  return declarations.some(isField) ? 'field' : undefined;
}

/** `sourceType` is only asked for when it is needed, since the type of an argument can cost a whole call's overloads. */
export const comparing =
  (checker: Checker, owner: ts.Type, sourceType: () => ts.Type): Compare =>
  (key, to) => {
    const wanted = propertyOf(checker, owner, key);
    if (!wanted) return undefined;
    const given = (): ts.Symbol | undefined => propertyOf(checker, sourceType(), to);
    /** A member that has the very type of the other needs no closer look. */
    function withPair<R>(isShifted: boolean, judge: (pair: Pair) => R): R | undefined {
      const pair = { owner, wanted: wanted as ts.Symbol, source: sourceType(), given: given() as ts.Symbol };
      const typeOf = checker.ask.getTypeOfSymbol;
      return pair.given && (isShifted || typeOf(pair.given) !== typeOf(pair.wanted)) ? judge(pair) : undefined;
    }
    const overloads = (pair: Pair): [ts.Signature[], ts.Signature[]] => [
      signaturesOf(checker, pair.wanted),
      signaturesOf(checker, pair.given),
    ];
    return {
      unfitParameter: (before, after, isStrict) =>
        withPair(before > 0, (pair) => unfitParameter(checker, ...overloads(pair), before, after, isStrict)),
      misplacedParameter: (before) =>
        withPair(before > 0, (pair) => misplacedParameter(checker, ...overloads(pair), before)),
      unfitValue: (isAsync) => withPair(false, (pair) => unfitValue(checker, pair, isAsync)),
      givesThis: () => givesThis(checker, owner, wanted),
      widerResult: () => widerResult(checker, owner, valuesOf(checker, wanted), to, given),
      holder() {
        const property = given();
        return property && holderOf(checker, property);
      },
      mayBeAbsent() {
        const property = given();
        return !property || isOptional(checker, property);
      },
    };
  };
