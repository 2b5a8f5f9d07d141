// Each question to TypeScript 7 is a round trip to another process, so none is asked twice, and many go together.
import type ts from 'typescript';
import type { Batchable, NativeApi, NativeProject, Pending } from './native-api.ts';

/** The most requests in a batch, which are passed as arguments. */
const BATCH = 2000;

export function remembered<K, V>(ask: (key: K) => V): (key: K) => V {
  const answers = new Map<K, V>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, ask(key));
    return answers.get(key) as V;
  };
}

/** The answers to one request for each item, in as few round trips as the longest of them needs. */
export function inBatches<T, R>(api: NativeApi, items: readonly T[], request: (item: T) => Pending<R>): R[] {
  const answers: R[] = [];
  for (let start = 0; start < items.length; start += BATCH)
    answers.push(...api.batch(...items.slice(start, start + BATCH).map(request)));
  return answers;
}

/** A question about one thing. `askMany` has the answers for a list of distinct things. */
export class Question<K, V> {
  readonly #answers = new Map<K, V>();

  constructor(
    readonly askOne: (key: K) => V,
    readonly askMany: (keys: K[]) => V[],
  ) {}

  readonly ask = (key: K): V => {
    if (!this.#answers.has(key)) this.#answers.set(key, this.askOne(key));
    return this.#answers.get(key) as V;
  };

  askAll(keys: readonly K[]): V[] {
    const unasked = keys.filter((key) => !this.#answers.has(key));
    const open = unasked.length > 1 ? [...new Set(unasked)] : unasked;
    if (open.length > 1)
      for (const [index, answer] of this.askMany(open).entries()) this.#answers.set(open[index] as K, answer);
    return keys.map(this.ask);
  }
}

export type Pair = readonly [source: ts.Type, target: ts.Type];

/** The questions that are worth asking ahead. */
export function questionsTo(api: NativeApi, { checker, program }: NativeProject) {
  /** For a request that takes a list too, which costs less than a batch. */
  const listed = <K, V>(request: (key: K) => V): Question<K, V> => new Question(request, request as never);
  function batched<K, V, A extends unknown[]>(request: (...args: A) => V, argumentsOf: (key: K) => A): Question<K, V> {
    const { gen } = request as Batchable<A, V>;
    return new Question(
      (key) => request(...argumentsOf(key)),
      (keys) => inBatches(api, keys, (key) => gen(...argumentsOf(key))),
    );
  }
  const each = <K, V>(request: (key: K) => V): Question<K, V> => batched(request, (key: K): [K] => [key]);
  const pairsFrom = remembered((source: ts.Type) => remembered((target: ts.Type): Pair => [source, target]));
  const signatures = remembered((kind: ts.SignatureKind) =>
    batched(checker.getSignaturesOfType, (type: ts.Type): [ts.Type, ts.SignatureKind] => [type, kind]),
  );
  const property = remembered((name: string) =>
    batched(checker.getPropertyOfType, (type: ts.Type): [ts.Type, string] => [type, name]),
  );
  /** For a method of the thing itself. */
  const own = <K, V>(name: string): Question<K, V> => {
    const methodOf = (key: K): Batchable<[], V> => (key as Record<string, Batchable<[], V>>)[name] as Batchable<[], V>;
    return new Question(
      (key) => methodOf(key)(),
      (keys) => inBatches(api, keys, (key) => methodOf(key).gen()),
    );
  };
  return {
    sourceFile: each(program.getSourceFile),
    symbolAt: listed(checker.getSymbolAtLocation),
    typeAt: listed(checker.getTypeAtLocation),
    typeOf: listed(checker.getTypeOfSymbol),
    aliased: each(checker.getAliasedSymbol),
    isReadonly: each(checker.isReadonlySymbol),
    apparent: each(checker.getApparentType),
    awaited: each(checker.getAwaitedType),
    indexes: each(checker.getIndexInfosOfType),
    properties: each(checker.getPropertiesOfType),
    result: each(checker.getReturnTypeOfSignature),
    property,
    signatures,
    pairOf: (source: ts.Type, target: ts.Type): Pair => pairsFrom(source)(target),
    isAssignable: batched(checker.isTypeAssignableTo, (pair: Pair): [ts.Type, ts.Type] => [...pair]),
    symbol: own<ts.Type, ts.Symbol | undefined>('getSymbol'),
    parts: own<ts.Type, ts.Type[]>('getTypes'),
    mappedKeys: own<ts.Type, ts.Type>('getConstraintType'),
    parameters: own<ts.Signature, ts.Symbol[]>('getParameters'),
  };
}

export type Questions = ReturnType<typeof questionsTo>;
