// Where a member leads, for `deep` and `follow`.
import { isHiddenName } from '@wrapless/runtime/rules';
import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf } from '../checker/checker.ts';
import type { Leads, Reach, TypeModel } from '../model.ts';
import { isPrivate, readDeclaration } from './members.ts';
import { isEmpty, isPrimitive, isPromise, isVague, promisedBy } from './values.ts';

/** Plain data can be as large as a whole API's schema. Past this many types, the runtime looks at the value. */
const MOST_TYPES = 100;
/** The overloads of a generic method give a union of instances, and each step along it multiplies the arms. */
const MOST_ARMS = 32;

/** Whether a type is a class or an interface of the language, the DOM or Node. */
export function isPlatform(checker: Checker, type: ts.Type): boolean {
  const { Class, Interface } = checker.ts.SymbolFlags;
  const symbol = checker.symbolOf(type);
  if (!symbol || !(symbol.flags & (Class | Interface))) return false;
  return checker.declarationsOf(symbol).some((declaration) => {
    const file = declaration.getSourceFile();
    return checker.isBuiltIn(file) || /\/(@types\/node|undici-types)\//.test(file.fileName);
  });
}

const isClass = (checker: Checker, type: ts.Type): boolean =>
  !!(type.flags & checker.ts.TypeFlags.Object) &&
  checker.ask.getSignaturesOfType(type, checker.ts.SignatureKind.Construct).length > 0 &&
  callSignaturesOf(checker, type).length === 0;

/** The arms that may be wrapped: no primitive, list, plain promise or class. */
function candidatesIn(checker: Checker, types: readonly ts.Type[]): ts.Type[] {
  const { ask, ts } = checker;
  const arms = new Set(types.flatMap((type) => armsOf(checker, type)));
  return [...arms].filter((arm) => {
    if (isPrimitive(checker, arm) || arm.flags & ts.TypeFlags.Void) return false;
    if (!(arm.flags & ts.TypeFlags.Object)) return true;
    return !ask.isArrayType(arm) && !ask.isTupleType(arm) && !isPromise(checker, arm) && !isClass(checker, arm);
  });
}

export const isUnknown = (checker: Checker, type: ts.Type): boolean => isVague(checker, type) || isEmpty(checker, type);

/** Whether the types show a method, of their own or of what their public members hold. `maybe` if they cannot tell. */
function findMethods(checker: Checker, arms: readonly ts.Type[]): boolean | 'maybe' {
  const { ask } = checker;
  const pending = new Set(arms);
  let found: false | 'maybe' = false;
  let count = 0;
  for (const type of pending) {
    if (++count > MOST_TYPES) return 'maybe';
    if (isUnknown(checker, type)) found = 'maybe';
    if (isUnknown(checker, type) || isPlatform(checker, type)) continue;
    if (callSignaturesOf(checker, type).length > 0) return true;
    const properties = ask.getPropertiesOfType(type).filter((each) => {
      const isSymbol = (each.escapedName as string).startsWith('__@');
      return (isSymbol || !(isHiddenName(each.name) || each.name.startsWith('#'))) && !isPrivate(checker, each);
    });
    checker.prefetch?.(properties);
    const held = properties.flatMap((property) => readDeclaration(checker, property, false).types);
    if (held.some((each) => callSignaturesOf(checker, each).length > 0)) return true;
    const indexed = ask.getIndexInfosOfType(type).map((index) => index.type);
    // Only a guard covers a class, and the runtime knows whether there is one.
    if ([...held, ...indexed].some((each) => isClass(checker, each))) found = 'maybe';
    for (const each of candidatesIn(checker, [...held, ...indexed])) pending.add(each);
  }
  return found;
}

/** The types of each argument that these signatures hand to their callbacks. */
function handedBy(checker: Checker, signatures: readonly ts.Signature[]): ts.Type[][] {
  const { ask } = checker;
  const typesIn = (signature: ts.Signature): ts.Type[] =>
    checker.parametersOf(signature).map((parameter) => ask.getTypeOfSymbol(parameter));
  const callbacks = signatures
    .flatMap(typesIn)
    .flatMap((type) => armsOf(checker, ask.getBaseConstraintOfType(type) ?? type))
    .flatMap((arm) => callSignaturesOf(checker, arm));
  const handed: ts.Type[][] = [];
  for (const callback of callbacks) {
    for (const [position, type] of typesIn(callback).entries()) {
      // A bare function that a callback is handed, such as `done`, is not followed.
      const isBare = callSignaturesOf(checker, type).length > 0 && ask.getPropertiesOfType(type).length === 0;
      handed[position] = [...(handed[position] ?? []), ...(isBare ? [] : [type])];
    }
  }
  return handed;
}

/** Reads leads for one call site. `read` gives the model of a value that has one of some types. */
export function leadsReader(
  checker: Checker,
  read: (arms: readonly ts.Type[]) => TypeModel,
): (values: readonly ts.Type[], signatures: readonly ts.Signature[]) => Leads {
  const numbers = new Map<object, number>();
  const numberOf = (handle: object): number => numbers.get(handle) ?? numbers.set(handle, numbers.size).size - 1;
  const reaches = new Map<string, Reach>();

  function classify(arms: ts.Type[], id: string): Reach {
    const [first] = arms;
    if (!first) return { kind: 'nothing' };
    if (arms.some((arm) => isUnknown(checker, arm))) return { kind: 'unknown' };
    if (arms.some((arm) => isPlatform(checker, arm))) return { kind: 'platform' };
    const found = findMethods(checker, arms);
    if (found !== true) return { kind: found ? 'unknown' : 'nothing' };
    if (arms.length > MOST_ARMS) return { kind: 'unknown' };
    const symbol = arms.length === 1 ? (checker.aliasOf(first) ?? checker.symbolOf(first)) : undefined;
    const name = symbol && !/^(__|default$)/.test(symbol.name) ? symbol.name : undefined;
    let model: TypeModel | undefined;
    return {
      kind: 'type',
      id,
      family: symbol ? `of ${numberOf(symbol)}` : id,
      name,
      read: () => (model ??= read(arms)),
    };
  }

  function reachOf(types: readonly ts.Type[]): Reach {
    const arms = candidatesIn(checker, types);
    const id = arms.map(numberOf).sort().join();
    const reach = reaches.get(id) ?? classify(arms, id);
    reaches.set(id, reach);
    return reach;
  }

  return (values, signatures) => ({
    gives: () => reachOf(values),
    promises: () =>
      reachOf(
        promisedBy(
          checker,
          values.flatMap((value) => armsOf(checker, value)),
        ),
      ),
    hands: () => handedBy(checker, signatures).map(reachOf),
  });
}
