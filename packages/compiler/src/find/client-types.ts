// Reads the types that a client leads to, nearest first, until a budget is spent. Past that, values decide.
import { CALL, isHiddenName } from '@wrapless/runtime/rules';
import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf } from '../checker/checker.ts';
import type { ClientMember, ClientModel, ClientType, Edge } from '../client-model.ts';
import { areCallbacks, functionsTaken } from './callback-types.ts';
import { entitiesIn } from './entity-types.ts';
import { isPlatform, isUnknown } from './leads.ts';
import { isPrivate, kindOf, typesOf } from './members.ts';
import { isMixed } from './results.ts';
import { isPrimitive, isPromise, promisedBy, readWaiting } from './values.ts';

/** By whether all overloads return a promise, and then by whether some return none at all. */
const PROMISING = { always: [true, 'callback'], sometimes: ['sometimes', 'maybe'] } as const;

/** The members that are read for one call site. Each costs the checker work that the program may never ask of it. */
const MOST_READ = 5000;
/** The methods of a generic builder give ever new instances of it. One loose entry serves those past this many. */
const MOST_OF_A_FAMILY = 2;

const byName = (a: ts.Symbol, b: ts.Symbol): number => (a.name < b.name ? -1 : Number(a.name > b.name));
const isSymbolKey = ({ escapedName }: ts.Symbol): boolean => (escapedName as string).startsWith('__@');

class ClientReader {
  readonly model: ClientModel = [];
  readonly #pending: (readonly ts.Type[])[] = [];
  readonly #positions = new Map<ts.Type, number>();
  readonly #families = new Map<ts.Symbol, number[]>();
  /** For each loose entry, the one whose members it has. */
  readonly #patterns = new Map<number, number>();
  #read = 0;

  constructor(readonly checker: Checker) {}

  readAll(arms: readonly ts.Type[]): ClientModel {
    const [first, another] = arms;
    if (first && !another) this.#positionOf(first, undefined);
    else this.#add(arms);
    for (const [position, type] of this.model.entries()) {
      const pattern = this.model[this.#patterns.get(position) ?? -1];
      if (pattern) Object.assign(type, pattern, { isOpen: true });
      else if (this.#read < MOST_READ) Object.assign(type, this.#readType(this.#pending[position] ?? []));
    }
    return this.model;
  }

  #add(arms: readonly ts.Type[]): number {
    this.#pending.push(arms);
    return this.model.push({ name: undefined, isOutcome: false, isOpen: true, members: [] }) - 1;
  }

  #isClass(type: ts.Type): boolean {
    const { ask, ts } = this.checker;
    return ask.getSignaturesOfType(type, ts.SignatureKind.Construct).length > 0;
  }

  /** An alias such as `Omit` may stand for anything, so it counts only where a builder gives more of its own kind. */
  #familyOf(type: ts.Type, owner: ts.Type | undefined): ts.Symbol | undefined {
    const { checker } = this;
    const symbol = checker.symbolOf(type);
    const { Class, Interface } = checker.ts.SymbolFlags;
    if (symbol && symbol.flags & (Class | Interface))
      return this.#isClass(type) && symbol.flags & Class ? undefined : symbol;
    const alias = checker.aliasOf(type);
    return owner && alias === checker.aliasOf(owner) ? alias : undefined;
  }

  #positionOf(type: ts.Type, owner: ts.Type | undefined): number {
    const known = this.#positions.get(type);
    if (known !== undefined) return known;
    const family = this.#familyOf(type, owner);
    const kin = (family && this.#families.get(family)) ?? [];
    const position = kin[MOST_OF_A_FAMILY] ?? this.#add([type]);
    if (kin.length === MOST_OF_A_FAMILY) this.#patterns.set(position, kin[0] ?? 0);
    if (family && kin.length <= MOST_OF_A_FAMILY) this.#families.set(family, [...kin, position]);
    this.#positions.set(type, position);
    return position;
  }

  /** The arms that are objects, but no list and no plain promise. */
  #objectsIn(types: readonly ts.Type[]): ts.Type[] {
    const { checker } = this;
    const { ask, ts } = checker;
    return [...new Set(types.flatMap((type) => armsOf(checker, type)))].filter((arm) => {
      if (isPrimitive(checker, arm) || arm.flags & ts.TypeFlags.Void) return false;
      return (
        !(arm.flags & ts.TypeFlags.Object) || !(isPromise(checker, arm) || ask.isArrayType(arm) || ask.isTupleType(arm))
      );
    });
  }

  #edgeTo(types: readonly ts.Type[], owner: ts.Type | undefined): Edge {
    const { checker } = this;
    const objects = this.#objectsIn(types);
    if (objects.some((arm) => isUnknown(checker, arm) || checker.symbolOf(arm)?.name === 'Function')) return undefined;
    const [first, ...others] = objects.filter((arm) => !isPlatform(checker, arm));
    if (!first) return false;
    // The overloads of a builder's method give instances of one type.
    const family = this.#familyOf(first, owner);
    const isOneType = others.every((arm) => !!family && this.#familyOf(arm, owner) === family);
    return isOneType ? this.#positionOf(first, owner) : undefined;
  }

  /** A stream of the platform. Those of a library are types in the model, which says so of them. */
  #hasStream(types: readonly ts.Type[]): boolean {
    const { checker } = this;
    return this.#objectsIn(types).some(
      (arm) => isPlatform(checker, arm) && this.#isOutcome(checker.ask.getPropertiesOfType(arm)),
    );
  }

  #isOutcome(properties: readonly ts.Symbol[]): boolean {
    return properties.some(({ escapedName }) =>
      /^(then$|uncork$|getReader$|__@asyncIterator)/.test(escapedName as string),
    );
  }

  #readMethod(key: string, signatures: readonly ts.Signature[], owner: ts.Type | undefined): ClientMember {
    const { checker } = this;
    const { ask } = checker;
    const results = signatures.flatMap((signature) => armsOf(checker, ask.getReturnTypeOfSignature(signature)));
    const plain = results.filter((arm) => isPromise(checker, arm));
    // To ask a builder for its `then` would have the checker work out all its members.
    const others = this.#objectsIn(results);
    const { plainPromise } = readWaiting(checker, plain.length > 0 ? results : []);
    const taken = functionsTaken(checker, signatures);
    const callback = areCallbacks(checker, taken);
    const handed: ts.Type[][] = [];
    for (const { signature } of taken) {
      for (const [position, parameter] of checker.parametersOf(signature).entries())
        handed[position] = [...(handed[position] ?? []), ask.getTypeOfSymbol(parameter)];
    }
    const entities = entitiesIn(checker, signatures);
    const mayTakeCallback = taken.length > 0 && callback === undefined;
    const isThenable = others.some((arm) => isPlatform(checker, arm) && !!ask.getPropertyOfType(arm, 'then'));
    const otherwise = isThenable ? 'thenable' : others.some((arm) => isUnknown(checker, arm)) && 'maybe';
    return {
      key,
      isMethod: true,
      starts: plain.length > 0 || callback || this.#hasStream(results) || (mayTakeCallback && 'maybe'),
      promising: plainPromise === 'never' ? otherwise : PROMISING[plainPromise][+isMixed(checker, signatures) as 0 | 1],
      callback,
      gives: entities.gives ? 'entity' : this.#edgeTo(results, owner),
      promises: entities.promises ? 'entity' : this.#edgeTo(promisedBy(checker, plain), owner),
      hands: handed.map((types) => this.#edgeTo(types, owner)),
    };
  }

  #readMember(key: string, properties: readonly ts.Symbol[], owner: ts.Type | undefined): ClientMember {
    const { checker } = this;
    const types = properties.flatMap((property) => typesOf(checker, property));
    const signatures = types.flatMap((type) => callSignaturesOf(checker, type));
    if (properties.every((property) => kindOf(checker, property) !== 'data'))
      return this.#readMethod(key, signatures, owner);
    const starts = this.#hasStream(types) && 'maybe';
    const gives = this.#edgeTo(types, owner);
    return { key, isMethod: false, starts, promising: false, callback: undefined, gives, promises: false, hands: [] };
  }

  #readType(arms: readonly ts.Type[]): ClientType {
    const { checker } = this;
    const { ask } = checker;
    const [owner] = arms;
    const all = arms.flatMap((arm) => ask.getPropertiesOfType(arm));
    const properties = all
      .filter((each) => !isSymbolKey(each) && !isHiddenName(each.name) && !/^(#|prototype$)/.test(each.name))
      .filter((each) => !isPrivate(checker, each))
      .sort(byName);
    this.#read += properties.length + 1;
    checker.prefetch?.(properties);
    const named = new Map<string, ts.Symbol[]>();
    for (const property of properties) named.set(property.name, [...(named.get(property.name) ?? []), property]);
    const calls = arms.flatMap((arm) => callSignaturesOf(checker, arm));
    const symbol = owner && arms.length === 1 ? (checker.aliasOf(owner) ?? checker.symbolOf(owner)) : undefined;
    const isNamed = !!symbol && !/^(__|default$)/.test(symbol.name) && !this.#isBuiltIn(symbol);
    const isDictionary = arms.some((arm) => ask.getIndexInfosOfType(arm).length > 0);
    return {
      name: isNamed && /^[\w$]+$/.test(symbol.name) ? symbol.name : undefined,
      isOutcome: this.#isOutcome(all),
      isOpen: isDictionary || arms.some((arm) => this.#isClass(arm)),
      isDictionary,
      members: [
        ...(calls.length > 0 ? [this.#readMethod(CALL, calls, owner)] : []),
        ...[...named].map(([key, each]) => this.#readMember(key, each, owner)),
      ],
    };
  }

  #isBuiltIn(symbol: ts.Symbol): boolean {
    return this.checker.declarationsOf(symbol).some((each) => this.checker.isBuiltIn(each.getSourceFile()));
  }
}

/** The model of a client that has one of these types. */
export const readClient = (checker: Checker, arms: readonly ts.Type[]): ClientModel =>
  new ClientReader(checker).readAll(arms);
