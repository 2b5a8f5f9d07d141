import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf } from '../checker/checker.ts';
import type { HiddenValue } from '../model.ts';
import { callsDefineHooks, originOf } from './hooks/origins.ts';
import { isOptional } from './members.ts';
import { typeReturnsPromise } from './promises.ts';

const MOST_NESTING = 4;

/** The arms of a type, with those of its items in place of each list. */
function itemsOf(checker: Checker, type: ts.Type, depth = 0): ts.Type[] {
  const { ask, ts } = checker;
  return armsOf(checker, type).flatMap((arm) => {
    const isList = arm.flags & ts.TypeFlags.Object && (ask.isArrayType(arm) || ask.isTupleType(arm));
    if (!isList || depth > MOST_NESTING) return arm;
    return ask.getTypeArguments(arm as ts.TypeReference).flatMap((item) => itemsOf(checker, item, depth + 1));
  });
}

function requiredKeys(checker: Checker, type: ts.Type, [step, ...rest]: readonly string[]): string[] {
  const { ask, ts } = checker;
  const required = itemsOf(checker, type)
    .filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .flatMap((arm) => ask.getPropertiesOfType(arm))
    .filter(({ name }) => (step === undefined ? !name.startsWith('__@') : name === step))
    .filter((property) => !isOptional(checker, property));
  if (step === undefined) return required.map(({ name }) => name);
  return required.flatMap((property) => requiredKeys(checker, ask.getTypeOfSymbol(property), rest));
}

/** What the type of an expression tells of it. */
export function readDeclared(
  checker: Checker,
  node: ts.Node,
): Omit<HiddenValue, 'kind' | 'text' | 'parts' | 'spread' | 'definition' | 'likely'> {
  const { ask, ts } = checker;
  const { Any, Unknown, NonPrimitive, Instantiable, Object: Structured, Intersection, Undefined, Never } = ts.TypeFlags;
  const type = (): ts.Type => ask.getTypeAtLocation(node);
  const items = (): ts.Type[] => itemsOf(checker, type());
  const objects = (): ts.Type[] => items().filter(({ flags }) => flags & (Structured | Intersection));
  const isOpen = (): boolean => items().some(({ flags }) => flags & (Any | Unknown | NonPrimitive | Instantiable));
  const properties = (name: string): ts.Symbol[] => objects().flatMap((arm) => ask.getPropertyOfType(arm, name) ?? []);
  const typesOf = (name?: string): ts.Type[] =>
    name ? properties(name).map((each) => ask.getTypeOfSymbol(each)) : [type()];
  const isOff = (arm: ts.Type): boolean =>
    !!(arm.flags & (Undefined | Never)) ||
    (!!(arm.flags & ts.TypeFlags.BooleanLiteral) && ask.typeToString(arm) === 'false');
  return {
    isCallable: () => armsOf(checker, type()).every((arm) => callSignaturesOf(checker, arm).length > 0),
    mayHave: (name) => isOpen() || typesOf(name).some((each) => !armsOf(checker, each).every(isOff)),
    has: (name) => properties(name).some((property) => !isOptional(checker, property)),
    mayHaveOthersThan: (names) =>
      isOpen() ||
      objects().some(
        (arm) =>
          ask.getIndexInfosOfType(arm).length > 0 ||
          ask.getPropertiesOfType(arm).some(({ name }) => !names.includes(name)),
      ),
    keys: (path) => requiredKeys(checker, type(), path),
    strings: (name) =>
      typesOf(name)
        .flatMap((each) => itemsOf(checker, each))
        .flatMap((item) => (item.flags & ts.TypeFlags.StringLiteral ? (item as ts.StringLiteralType).value : [])),
    returnsPromise(name) {
      if (typesOf(name).some((each) => typeReturnsPromise(checker, each))) return true;
      // A declared type such as `Hooks` hides what the hooks return.
      const origin = originOf(checker, node);
      const written = typeof origin === 'object' && (callsDefineHooks(checker, origin) ? origin.arguments[0] : origin);
      return !!written && written !== node && readDeclared(checker, written).returnsPromise(name);
    },
  };
}
