import { CALL } from '@wrapless/runtime/rules';
import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf, hasModifier, resolveAlias } from '../checker/checker.ts';
import type { Key, Leads, MemberModel, SignatureModel } from '../model.ts';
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

const isUndefined = ({ ts }: Checker, type: ts.Type): boolean => !!(type.flags & ts.TypeFlags.Undefined);

const constraintsOf = (checker: Checker, property: ts.Symbol): ts.Type[] =>
  typesOf(checker, property).flatMap((type) => armsOf(checker, constraintOf(checker, type)));

/** A wrapper hooks `run: Handler | undefined` as it does `run?: Handler`, and `run: F` as it does F's constraint. */
function typesForWrapper(checker: Checker, property: ts.Symbol): ts.Type[] {
  const defined = constraintsOf(checker, property).filter((type) => !isUndefined(checker, type));
  return kindOf(checker, property, defined) === 'data' ? typesOf(checker, property) : defined;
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
  ...readUse(checker, owner, resultsOf(checker, signatures), signatures, false),
});

/** One member of `owner`, from its property in each arm that has it. */
export function readMember(
  checker: Checker,
  owner: Owner,
  key: Key,
  properties: ts.Symbol[],
  isInEveryArm: boolean,
): MemberModel {
  const typesOfEach = properties.map((property) => (owner.isAdapter ? typesOf : typesForWrapper)(checker, property));
  const kinds = properties.map((property, index) => kindOf(checker, property, typesOfEach[index]));
  const kind = (['data', 'function'] as const).find((each) => kinds.includes(each)) ?? 'method';
  const types = typesOfEach.flat();
  const mayBeUndefined =
    kind !== 'data' &&
    !owner.isAdapter &&
    properties.some((property) => constraintsOf(checker, property).some((type) => isUndefined(checker, type)));
  const signatures = kind === 'data' ? [] : types.flatMap((type) => callSignaturesOf(checker, type));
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
    ...readUse(checker, owner, kind === 'data' ? types : resultsOf(checker, signatures), signatures, stored),
  };
  // A handler such as `onmessage: Listener | null` is a callback; a callable with members is a value.
  const isHandler = (type: ts.Type): boolean =>
    mayBeFunction(checker, type) && checker.ask.getPropertiesOfType(type).length === 0;
  if (owner.isAdapter && kind === 'data' && !stored && types.some(isHandler)) member.callbacks = [0];
  return member;
}
