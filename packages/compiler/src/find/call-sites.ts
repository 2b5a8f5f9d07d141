import type ts from 'typescript';
import { armsOf, type Checker, spanOf } from '../checker/checker.ts';
import { type Api, type CallSite, type DirectSite, isSealing, type SourceModel, type UnseenOptions } from '../model.ts';
import { because, superCallsOf, unseenOptionsOf } from './constructions.ts';
import { readExpression } from './expressions.ts';
import { comparing } from './fit.ts';
import { type Classes, readForward } from './forward-calls.ts';
import { readDefinedSet } from './hooks/defined-sets.ts';
import { baseTypeArgument } from './javascript.ts';
import { isInReact } from './react.ts';
import type { Reference } from './references.ts';
import { anySource, readSource, readSources } from './sources.ts';
import { spreadsOf } from './spreads.ts';
import type { Reader } from './symbol-keys.ts';
import { argumentList, innermost } from './syntax.ts';
import { readType } from './types.ts';

function instanceOf({ ask, ts }: Checker, type: ts.Type): ts.Type | undefined {
  const [signature] = ask.getSignaturesOfType(ask.getApparentType(type), ts.SignatureKind.Construct);
  return signature && ask.getReturnTypeOfSignature(signature);
}

function sourcesOf(
  checker: Checker,
  api: Api,
  call: ts.CallExpression | ts.NewExpression,
  wanted: ts.Type,
): Map<string, SourceModel> | undefined {
  const { ask, ts } = checker;
  const [first] = call.arguments ?? [];
  const named = call.typeArguments?.[1] && ask.getTypeAtLocation(call.typeArguments[1]);
  const one = (type: ts.Type | undefined) =>
    new Map([['source', type ? readSource(checker, type, wanted) : anySource]]);
  if (api === 'combine') return first && readSources(checker, ask.getTypeAtLocation(first), wanted);
  if (api === 'adapt') {
    const isObject = named && named.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    return one(isObject ? named : first && ask.getTypeAtLocation(first));
  }
  if (api !== 'adapter') return undefined;
  const create = first && ask.getPropertyOfType(ask.getTypeAtLocation(innermost(checker, first)), 'create');
  return one(create ? instanceOf(checker, ask.getTypeOfSymbol(create)) : named);
}

/** The argument of a wrapper shows more of its target than T does, unless it is `any` or only leads to the target. */
function targetTypeOf({ ask, ts }: Checker, api: Api, call: ts.CallExpression, type: ts.Type): ts.Type {
  const [first] = api === 'delegate' ? [] : (call.arguments ?? []);
  const given = first && ask.getTypeAtLocation(first);
  return given && !(given.flags & ts.TypeFlags.Any) ? ask.getApparentType(given) : type;
}

/** The type argument that is T. In `adapt<S, 'a' | 'b'>(…)` the first is not. */
function writtenType(checker: Checker, api: Api, typeArguments: readonly ts.TypeNode[] = []): ts.TypeNode | undefined {
  const [first, second] = typeArguments;
  if (api !== 'adapt' || !second) return first;
  const { StringLike, NumberLike, ESSymbolLike, Index } = checker.ts.TypeFlags;
  const areKeys = armsOf(checker, checker.ask.getTypeAtLocation(second)).some(
    ({ flags }) => flags & (StringLike | NumberLike | ESSymbolLike | Index),
  );
  return areKeys ? undefined : first;
}

type BaseOptions = Pick<DirectSite, 'options' | 'arguments' | 'unseenOptions' | 'refusesOptions'>;

const unseen = (unseenOptions: UnseenOptions): BaseOptions => ({
  options: 'unseen',
  arguments: undefined,
  unseenOptions,
});

/** What reaches `Wrapper<T>` after the target: from the `super` of a subclass, or else from each `new`. */
function baseOptions(reader: Reader, base: ts.ExpressionWithTypeArguments): BaseOptions {
  const { checker } = reader;
  const { ts } = checker;
  const subclass = ts.isHeritageClause(base.parent) ? (base.parent.parent as ts.ClassLikeDeclaration) : undefined;
  const calls = subclass && superCallsOf(checker, subclass);
  if (!calls) {
    const found = unseenOptionsOf(checker, base);
    return found ? unseen(found) : { options: undefined, arguments: undefined, refusesOptions: true };
  }
  const [call, another] = calls;
  if (!call || another) return unseen(because('severalCalls', another ?? base));
  if (call.arguments.some(ts.isSpreadElement)) return unseen(because('spread', call));
  return { options: call.arguments[1] && readExpression(reader, call.arguments[1]), arguments: argumentList(call) };
}

/** The `Wrapper<T>` in `extends Wrapper<T>`, or in `const Base = Wrapper<T>`. */
function readBase(reader: Reader, node: ts.Node, base: ts.ExpressionWithTypeArguments, written: ts.TypeNode): CallSite {
  const { ask } = reader.checker;
  const passed = baseOptions(reader, base);
  const type = ask.getTypeAtLocation(written);
  const subclass = base.parent.parent;
  // A subclass may add the members that T lacks.
  const whole = reader.checker.ts.isClassDeclaration(subclass) ? () => ask.getTypeAtLocation(subclass) : undefined;
  return {
    ...spanOf(node),
    api: 'Wrapper',
    form: 'extends',
    type: readType(reader, type, written, false),
    isInferred: false,
    ...passed,
    isInReact: isInReact(reader, node, passed.options),
    sources: undefined,
    compare: whole && ((key, to) => comparing(reader.checker, whole(), () => type)(key, to)),
  };
}

export function readCallSite(ofFile: Reader, reference: Reference, classes: Classes): CallSite {
  const isWrapper = !isSealing(reference.api) && reference.api !== 'forward';
  const reader = { ...ofFile, wrapperAt: isWrapper ? reference.node.getStart() : undefined };
  const { checker } = reader;
  const { ask, ts } = checker;
  const { api, node } = reference;
  let callee: ts.Node = node;
  while (ts.isParenthesizedExpression(callee.parent)) callee = callee.parent;
  const use = callee.parent;
  if (api === 'Wrapper' && ts.isExpressionWithTypeArguments(use)) {
    const typeArgument = baseTypeArgument(checker, use);
    if (typeArgument) return readBase(reader, node, use, typeArgument);
  }
  const isInvoked = api === 'Wrapper' ? ts.isNewExpression(use) : ts.isCallExpression(use);
  const call = isInvoked ? (use as ts.CallExpression) : undefined;
  if (call?.expression !== callee) return { ...spanOf(node), api, form: 'indirect', how: 'value' };
  if (api === 'assertCompiled') return { ...spanOf(call), api, form: 'assertion' };
  if (call.arguments?.some(ts.isSpreadElement)) return { ...spanOf(node), api, form: 'indirect', how: 'spread' };
  if (api === 'defineHooks') {
    if (call.arguments.length !== 1) return { ...spanOf(node), api, form: 'indirect', how: 'value' };
    const definition = readDefinedSet(checker, call, readExpression);
    return { ...spanOf(node), api, form: 'definition', arguments: argumentList(call), definition };
  }
  if (api === 'forward') return readForward(reader, node, call, classes);

  // A written T spares the checker from resolving overloads and checking the hooks.
  const written = writtenType(checker, api, call.typeArguments);
  // What `new Wrapper(target)` gives is T with a mark on it.
  const unmarked = api === 'Wrapper' ? call.arguments?.[0] : undefined;
  const result = ask.getTypeAtLocation(written ?? unmarked ?? call);
  const type = (api === 'adapter' && !written && instanceOf(checker, result)) || result;
  const given = call.arguments?.[api === 'adapter' ? 0 : 1];
  const options = given && readExpression(reader, given);
  return {
    ...spanOf(node),
    api,
    form: api === 'Wrapper' ? 'new' : 'call',
    type: readType(reader, type, written, isSealing(api)),
    isInferred: !written,
    arguments: call.arguments && argumentList(call),
    options,
    isInReact: !isSealing(api) && isInReact(reader, node, options),
    sources: sourcesOf(checker, api, call, type),
    compare: written && comparing(checker, type, () => targetTypeOf(checker, api, call, type)),
    spreads: () => spreadsOf(checker, reader.file, call),
  };
}
