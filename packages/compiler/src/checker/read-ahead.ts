// Asks TypeScript 7 what the search for call sites is about to ask, one kind of question at a time for many things.
// These are only guesses: a wrong one costs time, and a missing one is asked when it is needed.
import type ts from 'typescript';
import { API_NAMES, type Api, isSealing, MOST_MEMBERS } from '../model.ts';
import { type Checker, descendants } from './checker.ts';
import type { Handle, NativeApi, NativeSymbol, NativeType } from './native-api.ts';
import { inBatches, type Pair, type Questions } from './questions.ts';

/** The properties of a type, whose promised values are compared with `owner` if there is one. */
interface Members {
  owner: ts.Type | undefined;
  properties: readonly ts.Symbol[];
}

const present = <T>(items: readonly (T | undefined)[]): T[] => items.filter((item) => item !== undefined);

/** As `flat`, which V8 runs many times slower. */
function joined<T>(lists: readonly (readonly T[])[]): T[] {
  const items: T[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}

export class ReadAhead {
  readonly #listed = new Set<ts.Symbol>();
  readonly #fetched = new Set<string>();
  readonly #declared = new Set<ts.Type>();

  constructor(
    readonly ts: Checker['ts'],
    readonly api: NativeApi,
    readonly questions: Questions,
  ) {}

  /** The trees of some files, the API that they import, and the types at its call sites. */
  files(fileNames: readonly string[]): void {
    const { sourceFile, symbolAt, typeAt, apparent } = this.questions;
    const files = present(sourceFile.askAll(fileNames));
    this.#importedSymbols(files.flatMap((file) => this.#importedNames(file)));
    const sites = files.flatMap((file) => this.#callsIn(file));
    symbolAt.askAll(sites.map(({ call }) => call.expression));
    const types = typeAt.askAll(sites.map(({ call }) => call.typeArguments?.[0] ?? call));
    const written = present(sites.map(({ call }) => call.typeArguments?.[0]));
    const inner = written.flatMap((node) => descendants(node, this.ts.isTypeReferenceNode));
    this.#declarations([...types, ...typeAt.askAll(inner)]);
    const members = this.#outlines(types);
    this.members(members);
    this.#hooks(sites.flatMap(({ call }) => call.arguments[1] ?? []));

    const sealed = new Set(types.filter((_, index) => isSealing(sites[index]?.api as Api)));
    const guarded = members.flatMap(({ owner, properties }) => (sealed.has(owner as ts.Type) ? properties : []));
    const adapted = present(sites.map(({ call, api }) => (api === 'adapt' ? call.arguments[0] : undefined)));
    this.#guards(guarded, this.#outlines(apparent.askAll(this.#objects(typeAt.askAll(adapted)))));
  }

  /** What each imported name of a file stands for. */
  imports(file: ts.SourceFile): void {
    this.#importedSymbols(this.#importedNames(file));
  }

  /** The signatures of members, what those give, and what that promises. */
  members(lists: readonly Members[]): void {
    const { isAssignable, pairOf } = this.questions;
    const unread = lists.filter(({ properties }) => !properties.every((each) => this.#listed.has(each)));
    if (unread.length === 0) return;
    const all = joined(unread.map(({ properties }) => properties));
    for (const property of all) this.#listed.add(property);
    this.#promisedBy(all);
    const pairs = unread.flatMap(({ owner, properties }) =>
      owner ? this.#promisedBy(properties).map((value) => pairOf(owner, value)) : [],
    );
    const answers = isAssignable.askAll(pairs);
    isAssignable.askAll(
      pairs.flatMap(([owner, value], index): Pair[] => (answers[index] ? [] : [pairOf(value, owner)])),
    );
  }

  /** The types of expressions that are called, and of the last parameter of each of their signatures. */
  callees(expressions: readonly ts.Node[]): void {
    const { typeAt, signatures, parameters, typeOf, symbol } = this.questions;
    const types = this.#objects(typeAt.askAll(expressions));
    const all = [...this.#calls(types), ...signatures(this.ts.SignatureKind.Construct).askAll(types).flat()];
    const lasts = present(parameters.askAll(all).map((list) => list.at(-1)));
    symbol.askAll(this.#objects(typeOf.askAll(lasts)));
  }

  #importedNames({ statements }: ts.SourceFile): ts.Identifier[] {
    const { ts } = this;
    return statements.flatMap((statement) => {
      const clause = ts.isImportDeclaration(statement) && statement.importClause;
      if (!clause || clause.phaseModifier === ts.SyntaxKind.TypeKeyword) return [];
      return ((clause.namedBindings as ts.NamedImports | undefined)?.elements ?? []).map(({ name }) => name);
    });
  }

  #importedSymbols(names: readonly ts.Identifier[]): ts.Symbol[] {
    const { symbolAt, aliased } = this.questions;
    return aliased.askAll(present(symbolAt.askAll(names)).filter(({ flags }) => flags & this.ts.SymbolFlags.Alias));
  }

  #callsIn(file: ts.SourceFile): { call: ts.CallExpression; api: Api }[] {
    const names = this.#importedNames(file);
    const apiOf = (name: ts.Identifier): Api | undefined =>
      API_NAMES.find((api) => api === this.#importedSymbols([name])[0]?.name);
    const apis = new Map(names.filter(apiOf).map((name) => [name.text, apiOf(name)]));
    return (apis.size > 0 ? descendants(file, this.ts.isCallExpression) : []).flatMap((call) => {
      const api = apis.get((call.expression as ts.Identifier).text);
      return api ? { call, api } : [];
    });
  }

  /** Those of the types, and of the arms of unions among them, that are object types. */
  #objects(types: readonly ts.Type[]): ts.Type[] {
    const { Union, Object: Structured } = this.ts.TypeFlags;
    const arms = joined(this.questions.parts.askAll(types.filter(({ flags }) => flags & Union)));
    return [...new Set(types.concat(arms))].filter(({ flags }) => flags & Structured);
  }

  #calls(types: readonly ts.Type[]): ts.Signature[] {
    return joined(this.questions.signatures(this.ts.SignatureKind.Call).askAll(types));
  }

  #promisedBy(properties: readonly ts.Symbol[]): ts.Type[] {
    const { typeOf, signatures, result, property, awaited } = this.questions;
    const types = this.#objects(typeOf.askAll(properties));
    const calls = signatures(this.ts.SignatureKind.Call).askAll(types);
    const values = this.#objects([
      ...types.filter((_, index) => !calls[index]?.length),
      ...result.askAll(joined(calls)),
    ]);
    this.#calls(values);
    const thens = property('then').askAll(values);
    return this.#objects(present(awaited.askAll(values.filter((_, index) => thens[index]))));
  }

  /** Where types are declared, and the same for all that they extend. */
  #declarations(types: readonly ts.Type[]): void {
    const { symbol, typeAt } = this.questions;
    const unread = this.#objects(types).filter((type) => !this.#declared.has(type) && this.#declared.add(type));
    const handles = present(symbol.askAll(unread)).flatMap((each) => (each as unknown as NativeSymbol).declarations);
    const isFirstOfFile = ({ path }: Handle<unknown>): boolean => !this.#fetched.has(path) && !!this.#fetched.add(path);
    inBatches(this.api, handles.filter(isFirstOfFile), (handle) => handle.resolve.gen());
    const declarations = present(handles.map((handle) => handle.resolve())) as ts.InterfaceDeclaration[];
    const bases = declarations.flatMap(({ heritageClauses = [] }) =>
      [...heritageClauses].flatMap(({ types }) => types),
    );
    if (bases.length > 0) this.#declarations(typeAt.askAll(bases));
  }

  /** All that makes up object types but the types of their members. */
  #outlines(types: readonly ts.Type[]): Members[] {
    const { indexes, signatures, properties, mappedKeys, symbol } = this.questions;
    const objects = this.#objects(types);
    symbol.askAll(objects);
    indexes.askAll(objects);
    this.#calls(objects);
    signatures(this.ts.SignatureKind.Construct).askAll(objects);
    this.#objects(mappedKeys.askAll(objects.filter((type) => (type as unknown as NativeType).isMappedType())));
    return properties
      .askAll(objects)
      .map((list, index) => ({ owner: objects[index], properties: list }))
      .filter((each) => each.properties.length <= MOST_MEMBERS);
  }

  /** The variables in hooks, and the functions whose result a `before` returns, which had better be no promise. */
  #hooks(options: readonly ts.Node[]): void {
    const { ts } = this;
    const { typeAt, result, symbol, symbolAt } = this.questions;
    const names = joined(options.map((node) => descendants(node, ts.isIdentifier)));
    const isKey = (name: ts.Node): boolean =>
      (name.parent as ts.NamedDeclaration).name === name &&
      (ts.isPropertyAccessExpression(name.parent) || ts.isPropertyAssignment(name.parent));
    symbolAt.askAll(names.filter((name) => !isKey(name)));
    const callees = options
      .flatMap((node) => (ts.isObjectLiteralExpression(node) ? [...node.properties] : []))
      .flatMap((each) => (ts.isPropertyAssignment(each) && each.name.getText() === 'before' ? each.initializer : []))
      .flatMap((hook) => (ts.isArrowFunction(hook) && ts.isCallExpression(hook.body) ? hook.body.expression : []));
    symbol.askAll(this.#objects(result.askAll(this.#calls(this.#objects(typeAt.askAll(callees))))));
  }

  /** What only an adapter needs: more of its own members, and their namesakes in its source. */
  #guards(properties: readonly ts.Symbol[], sources: readonly Members[]): void {
    const { isReadonly, typeOf, parameters, property, symbol } = this.questions;
    isReadonly.askAll(properties);
    const signatures = this.#calls(this.#objects(typeOf.askAll(properties)));
    this.#objects(typeOf.askAll(joined(parameters.askAll(signatures))));
    const names = new Set(properties.map(({ name }) => name));
    const namesakes = sources.flatMap((source) => source.properties.filter(({ name }) => names.has(name)));
    const promised = this.#promisedBy([...properties, ...namesakes]);
    property('then').askAll(promised);
    symbol.askAll(promised);
  }
}
