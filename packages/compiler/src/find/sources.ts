import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf } from '../checker/checker.ts';
import type { SourceMember, SourceModel } from '../model.ts';
import { comparing } from './fit.ts';
import { isPrivate, kindOf, typesOf } from './members.ts';
import { sortsOf } from './sorts.ts';
import { nameOfType } from './types.ts';
import { arePrimitive, mayBeFunction, promisedBy } from './values.ts';

const UNCHECKED: SourceMember = {
  kind: 'either',
  promisesPrimitive: false,
  sorts: [{ kind: 'any', isPromised: false }],
};

/** A source of which nothing is known. */
export const anySource: SourceModel = { name: 'any', open: true, names: () => [], find: () => UNCHECKED };

function readSourceMember(checker: Checker, property: ts.Symbol): SourceMember {
  const types = typesOf(checker, property);
  const { Any, Unknown, Instantiable } = checker.ts.TypeFlags;
  if (kindOf(checker, property) === 'data') {
    const mayBeCalled = types.some(
      (type) => type.flags & (Any | Unknown | Instantiable) || mayBeFunction(checker, type),
    );
    return mayBeCalled ? UNCHECKED : { kind: 'data', promisesPrimitive: false, sorts: sortsOf(checker, types) };
  }
  const overloads = types
    .flatMap((type) => callSignaturesOf(checker, type))
    .map((each) => armsOf(checker, checker.ask.getReturnTypeOfSignature(each)));
  const promised = overloads.flat().map((result) => promisedBy(checker, [result]));
  return {
    kind: 'method',
    promisesPrimitive: promised.every((values) => values.length > 0 && arePrimitive(checker, values)),
    sorts: overloads.flatMap((results) => sortsOf(checker, results)),
  };
}

/** `wanted` is the type that the source is to serve. */
export function readSource(checker: Checker, declared: ts.Type, wanted: ts.Type): SourceModel {
  const { ask, ts } = checker;
  const type = ask.getApparentType(declared);
  const compare = comparing(checker, wanted, () => type);
  if (declared.flags & ts.TypeFlags.Any) return { ...anySource, compare };
  const open = ask.getIndexInfosOfType(type).some(({ keyType }) => !(keyType.flags & ts.TypeFlags.Number));
  const properties = ask.getPropertiesOfType(type);
  const byName = new Map(properties.map((property) => [property.escapedName as string, property]));
  return {
    name: nameOfType(checker, declared),
    open,
    compare,
    names: () =>
      properties
        .filter((each) => !/^__[@#]/.test(each.escapedName as string) && !isPrivate(checker, each))
        .map(({ name }) => name),
    find(key, orInherited) {
      const isNamed = typeof key === 'string';
      const listed = byName.get(isNamed ? key.replace(/^__/, '___') : key.id);
      const property = listed ?? (isNamed && orInherited ? ask.getPropertyOfType(type, key) : undefined);
      if (property) return isPrivate(checker, property) ? undefined : readSourceMember(checker, property);
      return isNamed && (open || (/^\d+$/.test(key) && ask.getIndexInfosOfType(type).length > 0))
        ? UNCHECKED
        : undefined;
    },
  };
}

/** The sources of `combine`, by name, unless their type leaves the names open. */
export function readSources(checker: Checker, type: ts.Type, wanted: ts.Type): Map<string, SourceModel> | undefined {
  const { ask, ts } = checker;
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || ask.getIndexInfosOfType(type).length > 0)
    return undefined;
  const properties = [...ask.getPropertiesOfType(type)].sort((a, b) => (a.name < b.name ? -1 : 1));
  return new Map(
    properties.map((property) => [property.name, readSource(checker, ask.getTypeOfSymbol(property), wanted)]),
  );
}
