import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf, factorsOf } from '../checker/checker.ts';
import { type IndexModel, idOf, type Key, MOST_MEMBERS, nameOf, type TypeModel } from '../model.ts';
import { isInstalled } from '../paths.ts';
import { readClient } from './client-types.ts';
import { leadsReader } from './leads.ts';
import { type Owner, readCall, readMember } from './members.ts';
import { keyOf, type Reader } from './symbol-keys.ts';
import { findGap } from './unresolved.ts';

/** Whether the names of the members wait on a type parameter. The checker would give those of its constraint. */
function isGeneric(checker: Checker, type: ts.Type): boolean {
  const { TypeFlags } = checker.ts;
  if (type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) return true;
  if (type.flags & TypeFlags.UnionOrIntersection) return checker.partsOf(type).some((part) => isGeneric(checker, part));
  if (type.flags & (TypeFlags.TemplateLiteral | TypeFlags.StringMapping))
    return checker.ask.getBaseConstraintOfType(type) !== type;
  const keys = checker.mappedKeysOf(type);
  return !!keys && isGeneric(checker, keys);
}

function readIndex({ ts }: Checker, { keyType, isReadonly }: ts.IndexInfo): IndexModel {
  const literally = (text: string): string =>
    text.replace(/[^\w]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
  let pattern = '[^]*';
  if (keyType.flags & ts.TypeFlags.Number) pattern = '-?\\d+(\\.\\d+)?';
  else if (keyType.flags & ts.TypeFlags.ESSymbolLike) pattern = '[]';
  else if (keyType.flags & ts.TypeFlags.TemplateLiteral)
    pattern = (keyType as ts.TemplateLiteralType).texts.map(literally).join('[^]*');
  return { pattern: `^${pattern}$`, readonly: isReadonly };
}

/** The two checkers list members in different orders, and output must not depend on which one ran. */
const byKey = (a: Key, b: Key): number =>
  Number(typeof a !== 'string') - Number(typeof b !== 'string') ||
  (nameOf(a) < nameOf(b) ? -1 : Number(nameOf(a) > nameOf(b)));

export function nameOfType(checker: Checker, type: ts.Type, written?: ts.Node): string {
  const name = written
    ? written.getText().replace(/\s+/g, ' ')
    : (checker.aliasOf(type) ?? checker.symbolOf(type))?.name;
  const text = name && !name.startsWith('__') && name !== 'default' ? name : checker.ask.typeToString(type);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** The model of T. `written` is the type argument, if there is one. */
export function readType(reader: Reader, type: ts.Type, written: ts.Node | undefined, isAdapter: boolean): TypeModel {
  const { checker } = reader;
  const name = nameOfType(checker, type, written);
  const gap = findGap(checker, type, written);
  if (gap) return { name, ...gap };
  if (isGeneric(checker, type)) return { name, kind: 'generic' };
  const leadsOf = leadsReader(checker, (arms) => {
    const [first = type] = arms;
    if (arms.some((arm) => findGap(checker, arm, undefined) || isGeneric(checker, arm))) return { name, kind: 'any' };
    return readArms(reader, name, arms, { type: first, isAdapter: false, leadsOf });
  });
  return readArms(reader, name, armsOf(checker, type), { type, isAdapter, leadsOf });
}

function isInstalledClass(checker: Checker, type: ts.Type): boolean {
  const symbol = checker.symbolOf(type);
  const isClass = !!symbol && !!(symbol.flags & checker.ts.SymbolFlags.Class);
  return isClass && checker.declarationsOf(symbol).some((each) => isInstalled(each.getSourceFile().fileName));
}

/** A value that has one of these types. */
function readArms(reader: Reader, name: string, arms: readonly ts.Type[], owner: Owner): TypeModel {
  const { checker } = reader;
  const { ask, ts } = checker;
  if (arms.some((arm) => arm.flags & ts.TypeFlags.NonPrimitive)) return { name, kind: 'object' };
  if (arms.some((arm) => !(arm.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))))
    return { name, kind: 'any' };

  const listed = arms.map((arm) => ({ arm, properties: ask.getPropertiesOfType(arm) }));
  const count = new Set(listed.flatMap(({ properties }) => properties.map((each) => each.escapedName))).size;
  if (count > MOST_MEMBERS) return { name, kind: 'tooLarge', count };
  checker.prefetch?.(
    listed.flatMap(({ properties }) => properties),
    owner.type,
  );

  const found = new Map<string, { key: Key; properties: ts.Symbol[] }>();
  for (const { arm, properties } of listed) {
    for (const property of properties) {
      const key = keyOf(reader, arm, property);
      if (key === undefined) continue;
      const entry = found.get(idOf(key)) ?? { key, properties: [] };
      entry.properties.push(property);
      found.set(idOf(key), entry);
    }
  }
  const members = [...found.values()]
    .sort((a, b) => byKey(a.key, b.key))
    .map(({ key, properties }) => readMember(checker, owner, key, properties, properties.length === arms.length));

  const calls = arms.flatMap((arm) => callSignaturesOf(checker, arm));
  const isCallable =
    calls.length > 0 ||
    arms.some(
      (arm) =>
        ask.getSignaturesOfType(arm, ts.SignatureKind.Construct).length > 0 ||
        checker.symbolOf(arm)?.name === 'Function',
    );
  return {
    name,
    kind: 'members',
    members,
    indexes: arms.flatMap((arm) => ask.getIndexInfosOfType(arm)).map((index) => readIndex(checker, index)),
    call: isCallable ? readCall(checker, owner, calls) : undefined,
    client: () => readClient(checker, arms),
    itself: () => owner.leadsOf(arms, []).gives(),
    isInstalledClass: () =>
      arms.flatMap((arm) => factorsOf(checker, arm)).some((part) => isInstalledClass(checker, part)),
  };
}
