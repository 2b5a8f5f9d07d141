// Compares a member that a type declares with the member that is to serve it.
import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf, descendants } from '../checker/checker.ts';
import { type Compare, type Fit, idOf, type Key } from '../model.ts';
import { holderOf } from './holders.ts';
import { isOptional, typesOf } from './members.ts';
import { misplacedParameter, unfitParameter } from './parameters.ts';
import { constraintOf, isEmpty, isPromise, promisedBy } from './values.ts';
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
  // Another thenable has members that a chained promise would lack.
  const promises = values.filter((type) => isPromise(checker, type) || isPromiseLike(checker, type));
  if (!promisedBy(checker, promises).some(isOwner)) return values.some(isOwner) ? 'value' : undefined;
  return promises.length === values.length ? 'promise' : 'either';
}

const isPromiseLike = (checker: Checker, type: ts.Type): boolean =>
  !!(type.flags & checker.ts.TypeFlags.Object) && checker.symbolOf(type)?.name === 'PromiseLike';

const isGeneric = (checker: Checker, signatures: ts.Signature[]): boolean =>
  signatures.some((each) => checker.declarationOf(each)?.typeParameters);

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
  if (isGeneric(checker, [...declared, ...offered])) return undefined;
  const settled = (type: ts.Type): ts.Type =>
    ((isAsync || (swaps && swaps !== 'value')) && ask.getAwaitedType(type)) || type;
  const results = offered.map((each) => ask.getReturnTypeOfSignature(each));
  const unmet = declared
    .map((each) => ask.getReturnTypeOfSignature(each))
    .find((to) => !results.some((from) => fits(settled(from), settled(to))));
  return unmet && differs(results[0] as ts.Type, unmet);
}

/** What comparing results leaves out for a generic method: whether one of the two gives a promise and the other none. */
function unfitPromise(checker: Checker, { wanted, given }: Pair): ReturnType<Fit['unfitPromise']> {
  const { Any, Unknown, Void, Never, NonPrimitive, Conditional, IndexedAccess } = checker.ts.TypeFlags;
  const [declared, offered] = [signaturesOf(checker, wanted), signaturesOf(checker, given)];
  if (declared.length === 0 || offered.length === 0 || !isGeneric(checker, [...declared, ...offered])) return undefined;
  const promises = (property: ts.Symbol): boolean =>
    valuesOf(checker, property).every((type) => isPromise(checker, type) || isPromiseLike(checker, type));
  const mayPromise = (property: ts.Symbol): boolean =>
    valuesOf(checker, property).some(
      (type) =>
        type.flags & (Any | Never | Conditional | IndexedAccess) ||
        (property === wanted && (type.flags & (Unknown | Void | NonPrimitive) || isEmpty(checker, type))) ||
        promisedBy(checker, armsOf(checker, constraintOf(checker, type))).length > 0,
    );
  if (promises(wanted) && !mayPromise(given)) return 'missing';
  return promises(given) && !mayPromise(wanted) ? 'unwanted' : undefined;
}

/**
 * Whether TypeScript takes the one member for the other. In the class, `this` stands for more than any target can be, so
 * the type that the interface extends has a say too.
 */
function isAssignable(checker: Checker, { owner, wanted, source, given }: Pair, key: Key, to: Key): boolean {
  const { ask, ts } = checker;
  if (isOptional(checker, given) && !isOptional(checker, wanted)) return false;
  const takes = (property: ts.Symbol): boolean =>
    ask.isTypeAssignableTo(ask.getTypeOfSymbol(given), ask.getTypeOfSymbol(property));
  if (takes(wanted)) return true;
  const symbol = checker.symbolOf(owner);
  return (symbol ? checker.declarationsOf(symbol) : [])
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ heritageClauses }) => [...(heritageClauses?.[0]?.types ?? [])])
    .map((each) => ask.getTypeAtLocation(each))
    .some((base) => {
      const property = propertyOf(checker, base, key);
      if (!property || checker.declarationsOf(property)[0] !== checker.declarationsOf(wanted)[0]) return false;
      return takes(property) || (idOf(key) === idOf(to) && ask.isTypeAssignableTo(source, base));
    });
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
      unfitPromise: () => withPair(false, (pair) => unfitPromise(checker, pair)),
      isAssignable: () => !!withPair(true, (pair) => isAssignable(checker, pair, key, to)),
      isOverloaded: () => !!withPair(true, (pair) => signaturesOf(checker, pair.given).length > 1),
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
