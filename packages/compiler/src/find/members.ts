import { CALL } from '@wrapless/runtime/rules';
import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf, hasModifier, resolveAlias } from '../checker/checker.ts';
import type { Key, Leads, MemberModel, SignatureModel } from '../model.ts';
import { resultKindOf } from './results.ts';
import { readSignatures } from './signatures.ts';
import { sortsOf } from './sorts.ts';
import { constraintOf, isStored, mayBeFunction, readValue } from './values.ts';

export const isPrivate = (checker: Checker, property: ts.Symbol): boolean =>
  checker
    .declarationsOf(property)
    .some(
      (each) =>
        !checker.ts.isSetAccessorDeclaration(each) &&
        (hasModifier(each, checker.ts.SyntaxKind.PrivateKeyword) ||
          hasModifier(each, checker.ts.SyntaxKind.ProtectedKeyword)),
    );

export const isOptional = ({ ts }: Checker, property: ts.Symbol): boolean =>
  !!(property.flags & ts.SymbolFlags.Optional);

/** The types that a property can have, without the `undefined` that being optional adds. */
export const typesOf = (checker: Checker, property: ts.Symbol): ts.Type[] =>
  armsOf(checker, checker.ask.getTypeOfSymbol(property)).filter(
    (arm) => !(isOptional(checker, property) && arm.flags & checker.ts.TypeFlags.Undefined),
  );

export function kindOf(checker: Checker, property: ts.Symbol, types = typesOf(checker, property)): MemberModel['kind'] {
  const { ask, ts } = checker;
  if (types.length === 0 || types.some((type) => callSignaturesOf(checker, type).length === 0)) return 'data';
  // A mapped type's properties keep the declarations, but not the flags, of those that they map.
  if (checker.declarationsOf(property).some((each) => ts.isMethodDeclaration(each) || ts.isMethodSignature(each)))
    return 'method';
  // Node's types give `readFile` and its like a `__promisify__` that no function has.
  const isBare = (type: ts.Type): boolean =>
    ask.getPropertiesOfType(type).every(({ name }) => name === '__promisify__') &&
    ask.getSignaturesOfType(type, ts.SignatureKind.Construct).length === 0 &&
    ask.getIndexInfosOfType(type).length === 0;
  return types.every(isBare) ? 'function' : 'data';
}

interface Declaration {
  types: ts.Type[];
  kind: MemberModel['kind'];
  /** It is a method or a function whose type allows `undefined`, though the property is not optional. */
  mayBeUndefined: boolean;
}

/** A wrapper hooks `run: Handler | undefined` as it does `run?: Handler`, and `run: F` as it does F's constraint. */
export function readDeclaration(checker: Checker, property: ts.Symbol, isAdapter: boolean): Declaration {
  const types = typesOf(checker, property);
  if (isAdapter) return { types, kind: kindOf(checker, property, types), mayBeUndefined: false };
  const constraints = constraintsOf(checker, types);
  const defined = constraints.filter(({ flags }) => !(flags & checker.ts.TypeFlags.Undefined));
  const kind = kindOf(checker, property, defined);
  if (kind === 'data') return { types, kind, mayBeUndefined: false };
  return { types: defined, kind, mayBeUndefined: defined.length < constraints.length };
}

const constraintsOf = (checker: Checker, types: readonly ts.Type[]): ts.Type[] =>
  types.flatMap((type) => armsOf(checker, constraintOf(checker, type)));

function areFunctions(checker: Checker, types: readonly ts.Type[]): boolean {
  const { Null, Undefined } = checker.ts.TypeFlags;
  const present = constraintsOf(checker, types).filter(({ flags }) => !(flags & (Null | Undefined)));
  return present.length > 0 && present.every((type) => mayBeFunction(checker, type));
}

/** The type whose members are being read. */
export interface Owner {
  type: ts.Type;
  isAdapter: boolean;
  leadsOf(values: readonly ts.Type[], signatures: readonly ts.Signature[]): Leads;
}

function readUse(
  checker: Checker,
  { type, isAdapter, leadsOf }: Owner,
  values: readonly ts.Type[],
  signatures: readonly ts.Signature[],
  stored: boolean,
): Pick<MemberModel, 'value' | 'sorts' | 'leads'> & SignatureModel {
  return {
    value: readValue(checker, type, values, stored),
    sorts: isAdapter ? sortsOf(checker, values) : [],
    leads: leadsOf(values, signatures),
    ...readSignatures(checker, signatures, isAdapter),
  };
}

const resultsOf = ({ ask }: Checker, signatures: readonly ts.Signature[]): ts.Type[] =>
  signatures.map((signature) => ask.getReturnTypeOfSignature(signature));

/** A call of the owner itself, as if it were a method. */
export const readCall = (checker: Checker, owner: Owner, signatures: readonly ts.Signature[]): MemberModel => ({
  key: CALL,
  kind: 'method',
  optional: false,
  varies: false,
  readonly: false,
  private: false,
  result: () => resultKindOf(checker, signatures),
  holdsFunction: () => true,
  ...readUse(checker, owner, resultsOf(checker, signatures), signatures, false),
});

const isConstructor = ({ ask, ts }: Checker, type: ts.Type): boolean =>
  !!(type.flags & ts.TypeFlags.Object) && ask.getSignaturesOfType(type, ts.SignatureKind.Construct).length > 0;

/** One member of `owner`, from its property in each arm that has it. */
export function readMember(
  checker: Checker,
  owner: Owner,
  key: Key,
  properties: ts.Symbol[],
  isInEveryArm: boolean,
): MemberModel {
  const declared = properties.map((property) => readDeclaration(checker, property, owner.isAdapter));
  const kind = (['data', 'function'] as const).find((name) => declared.some((each) => each.kind === name)) ?? 'method';
  const types = declared.flatMap((each) => each.types);
  const mayBeUndefined = kind !== 'data' && declared.some((each) => each.mayBeUndefined);
  const calls = (): ts.Signature[] => constraintsOf(checker, types).flatMap((type) => callSignaturesOf(checker, type));
  const signatures = kind === 'data' ? [] : calls();
  const declarations =
    kind === 'data'
      ? properties.flatMap((each) => checker.declarationsOf(each))
      : signatures.map((each) => checker.declarationOf(each));
  const stored =
    declarations.length > 0 &&
    declarations.every((each) => isStored(checker, (each as ts.PropertySignature | undefined)?.type));
  const member: MemberModel = {
    key,
    kind,
    optional: !isInEveryArm || mayBeUndefined || properties.some((property) => isOptional(checker, property)),
    varies: !isInEveryArm,
    readonly: owner.isAdapter && properties.some((property) => checker.isReadonly(resolveAlias(checker, property))),
    private: properties.some((property) => isPrivate(checker, property)),
    result: () => resultKindOf(checker, calls()),
    holdsFunction: () => areFunctions(checker, types) && !types.some((type) => isConstructor(checker, type)),
    ...readUse(checker, owner, kind === 'data' ? types : resultsOf(checker, signatures), signatures, stored),
  };
  // A handler such as `onmessage: Listener | null` is a callback; a callable with members is a value.
  const isHandler = (type: ts.Type): boolean =>
    mayBeFunction(checker, type) && checker.ask.getPropertiesOfType(type).length === 0;
  if (owner.isAdapter && kind === 'data' && !stored && types.some(isHandler)) member.callbacks = [0];
  return member;
}
