// One call of `forward`.
import type ts from 'typescript';
import { type Checker, descendants, spanOf } from '../checker/checker.ts';
import type { ClassModel, ForwardSite, Named } from '../class-model.ts';
import type { Span } from '../model.ts';
import { isConstantKey, keyOfType, readExpression } from './expressions.ts';
import { type Class, classAt, instanceTypeOf, placementOf, prototypeTypeOf, readClass } from './forward-classes.ts';
import { constantsIn, readFinder } from './forward-copies.ts';
import { readTarget } from './forward-targets.ts';
import { isFunction } from './hooks/variables.ts';
import { anySource } from './sources.ts';
import type { Reader } from './symbol-keys.ts';
import { innermost } from './syntax.ts';

/** The classes that the calls of one file have named so far. */
export type Classes = Map<Class, ClassModel>;

const bodyOf = (checker: Checker, finder: ts.Node): ts.Node =>
  innermost(checker, (isFunction(checker, finder) && finder.body) || finder);

/** Also reads a `const` tuple, which lets one list serve both the `Pick` and the call. */
function keysIn(reader: Reader, written: ts.Node): Named[] | undefined {
  const { checker } = reader;
  const { ask, ts } = checker;
  const list = innermost(checker, written);
  const named = (place: ts.Node, type: ts.Type): Named | undefined => {
    const key = keyOfType(reader, type);
    return key === undefined ? undefined : { ...spanOf(place), key };
  };
  function itemsOf(): (Named | undefined)[] {
    if (ts.isArrayLiteralExpression(list)) {
      return [...list.elements].flatMap((each) => {
        if (ts.isSpreadElement(each)) return keysIn(reader, each.expression) ?? [undefined];
        return isConstantKey(checker, each) ? named(each, ask.getTypeAtLocation(innermost(checker, each))) : undefined;
      });
    }
    const type = ask.getTypeAtLocation(list);
    if (!isConstantKey(checker, list) || !ask.isTupleType(type)) return [undefined];
    const isFixed =
      ask.getTypeOfSymbol(ask.getPropertyOfType(type, 'length') as ts.Symbol).flags & ts.TypeFlags.NumberLiteral;
    return isFixed ? ask.getTypeArguments(type as ts.TypeReference).map((each) => named(list, each)) : [undefined];
  }
  const items = itemsOf();
  return items.includes(undefined) ? undefined : (items as Named[]);
}

export function readForward(reader: Reader, name: ts.Node, call: ts.CallExpression, classes: Classes): ForwardSite {
  const { checker } = reader;
  const [first = call, second, options] = call.arguments;
  const node = classAt(checker, first);
  const owner = node && (classes.get(node) ?? readClass(reader, node));
  const finder = second && innermost(checker, second);
  const wanted = (): ts.Type => prototypeTypeOf(checker, innermost(checker, first));
  const nodeAt = ({ start, end }: Span): ts.Node =>
    descendants(call, (each) => each.end === end && each.getStart() === start)[0] as ts.Node;
  const site: ForwardSite = {
    ...spanOf(name),
    api: 'forward',
    form: 'forward',
    call: spanOf(call),
    firstArgument: spanOf(first),
    owner,
    placement: node && placementOf(checker, node, call),
    target: node && finder ? readTarget(checker, finder, wanted(), instanceTypeOf(checker, node)) : anySource,
    targetText: finder ? bodyOf(checker, finder).getText().replace(/\s+/g, ' ') : '',
    finder: finder ? readFinder(checker, finder) : { ...spanOf(call), what: 'is missing' },
    options: options && readExpression(reader, options),
    keysIn: (list) => keysIn(reader, nodeAt(list)),
    constantsIn: (list) => constantsIn(checker, nodeAt(list)),
  };
  if (node && owner) classes.set(node, owner);
  owner?.calls.push(site);
  return site;
}
