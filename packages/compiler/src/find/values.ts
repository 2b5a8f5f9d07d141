import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf, factorsOf } from '../checker/checker.ts';
import type { ValueModel } from '../model.ts';

export function isPrimitive(checker: Checker, type: ts.Type): boolean {
  const { TypeFlags: flags } = checker.ts;
  const primitive =
    flags.StringLike |
    flags.NumberLike |
    flags.BigIntLike |
    flags.BooleanLike |
    flags.ESSymbolLike |
    flags.Null |
    flags.Undefined |
    flags.Never;
  return factorsOf(checker, type).some((part) => part.flags & primitive);
}

export const isVague = ({ ts: { TypeFlags: flags } }: Checker, type: ts.Type): boolean =>
  !!(type.flags & (flags.Any | flags.Unknown | flags.NonPrimitive | flags.InstantiableNonPrimitive));

/** `{}` or `Object`, which any value but `null` and `undefined` satisfies. */
export function isEmpty(checker: Checker, type: ts.Type): boolean {
  if (!(type.flags & checker.ts.TypeFlags.Object)) return false;
  const { name = '__type' } = checker.symbolOf(type) ?? {};
  if (name !== '__type') return name === 'Object';
  return checker.ask.getPropertiesOfType(type).length === 0 && callSignaturesOf(checker, type).length === 0;
}

export const constraintOf = ({ ask, ts }: Checker, type: ts.Type): ts.Type =>
  (type.flags & ts.TypeFlags.Instantiable && ask.getBaseConstraintOfType(type)) || type;

/** Whether a value of this type is declared to be a function, at least sometimes. */
export const mayBeFunction = (checker: Checker, type: ts.Type): boolean =>
  armsOf(checker, type)
    .flatMap((arm) => armsOf(checker, constraintOf(checker, arm)))
    .some(
      (arm) =>
        callSignaturesOf(checker, arm).length > 0 ||
        (!!(arm.flags & checker.ts.TypeFlags.Object) && checker.symbolOf(arm)?.name === 'Function'),
    );

/** Whether a type is written as an unconstrained type parameter of its class or interface, like V in `Map<K, V>`. */
export function isStored(checker: Checker, node: ts.TypeNode | undefined): boolean {
  const { ts } = checker;
  if (!node) return false;
  if (ts.isUnionTypeNode(node)) {
    const written = node.types.filter((arm) => !/^(undefined|null)$/.test(arm.getText()));
    return written.every((arm) => isStored(checker, arm));
  }
  if (ts.isArrayTypeNode(node)) return isStored(checker, node.elementType);
  if (!ts.isTypeReferenceNode(node) || !ts.isIdentifier(node.typeName)) return false;
  const { text } = node.typeName;
  for (let owner: ts.Node = node; !ts.isSourceFile(owner); owner = owner.parent) {
    const parameter = (owner as ts.InterfaceDeclaration).typeParameters?.find(({ name }) => name.text === text);
    if (parameter) return !parameter.constraint;
  }
  return false;
}

/** The types that the promises among `arms` resolve to. */
export const promisedBy = (checker: Checker, arms: readonly ts.Type[]): ts.Type[] =>
  arms.flatMap((arm) => {
    const awaited =
      isObjectType(checker, arm) && checker.ask.getPropertyOfType(arm, 'then') && checker.ask.getAwaitedType(arm);
    return awaited && awaited !== arm ? armsOf(checker, awaited) : [];
  });

export const arePrimitive = (checker: Checker, types: readonly ts.Type[]): boolean =>
  types.every((type) => isPrimitive(checker, type));

const isObjectType = ({ ts }: Checker, type: ts.Type): boolean =>
  !!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));

export const isPromise = (checker: Checker, type: ts.Type): boolean =>
  !!(type.flags & checker.ts.TypeFlags.Object) && checker.symbolOf(type)?.name === 'Promise';

function mayIterate(checker: Checker, type: ts.Type): boolean {
  if (isVague(checker, type) || isEmpty(checker, type)) return true;
  const properties = isObjectType(checker, type) ? checker.ask.getPropertiesOfType(type) : [];
  return properties.some(({ escapedName }) => (escapedName as string).startsWith('__@asyncIterator'));
}

export function readWaiting(
  checker: Checker,
  arms: readonly ts.Type[],
): Pick<ValueModel, 'plainPromise' | 'otherThenable'> {
  const { Void, Never } = checker.ts.TypeFlags;
  const thenables = arms.filter((arm) => promisedBy(checker, [arm]).length > 0);
  const plain = thenables.filter((arm) => isPromise(checker, arm));
  const isAlways = arms.every((arm) => plain.includes(arm) || arm.flags & (Void | Never));
  const otherThenable = plain.length < thenables.length;
  if (plain.length === 0) return { plainPromise: 'never', otherThenable };
  return { plainPromise: isAlways ? 'always' : 'sometimes', otherThenable };
}

/** What a value of one of these types can be, next to a target of type `owner`. */
export function readValue(checker: Checker, owner: ts.Type, types: readonly ts.Type[], stored: boolean): ValueModel {
  const { ask, ts } = checker;
  const arms = types.flatMap((type) => armsOf(checker, type));
  const promised = promisedBy(checker, arms);
  // `Promise<any>` does not count. A chained promise is unhandled even where the target has handled its own.
  const canBeTarget = (type: ts.Type): boolean =>
    !isPrimitive(checker, type) &&
    !(type.flags & (ts.TypeFlags.Void | ts.TypeFlags.Any | ts.TypeFlags.Unknown)) &&
    (type === owner || ask.isTypeAssignableTo(owner, type) || ask.isTypeAssignableTo(type, owner));
  const promise = (): ValueModel['promise'] => {
    if (arePrimitive(checker, promised)) return 'primitive';
    return promised.some(canBeTarget) ? 'target' : 'other';
  };
  return {
    primitive: arePrimitive(checker, arms),
    vague: arms.some((arm) => isVague(checker, arm) || isEmpty(checker, arm) || arm.flags & ts.TypeFlags.Void),
    promise: promised.length > 0 ? promise() : undefined,
    callable: arms.some((arm) => callSignaturesOf(checker, arm).length > 0),
    stored,
    isPromiseLike:
      promised.length > 0 &&
      arms.every((arm) => isObjectType(checker, arm) && checker.symbolOf(arm)?.name === 'PromiseLike'),
    ...readWaiting(checker, arms),
    mayIterate: () => [...arms, ...promised].some((type) => mayIterate(checker, type)),
  };
}
