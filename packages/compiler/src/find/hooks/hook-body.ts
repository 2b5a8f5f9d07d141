// Reads a hook into an expression that a method can hold, or says why it has to stay a function.
import type ts from 'typescript';
import { type Checker, spanOf } from '../../checker/checker.ts';
import type { Bailout, HookBody, Span } from '../../model.ts';
import * as b from '../../syntax/build.ts';
import { declaredIn } from '../../syntax/copy.ts';
import {
  type ES,
  type Expression,
  type Node,
  newVariable,
  noted,
  notesOf,
  type Statement,
  type Variable,
  variableOf,
} from '../../syntax/nodes.ts';
import { namesInPattern } from '../../syntax/scopes.ts';
import { visit } from '../../syntax/traverse.ts';
import { helperCalledIn } from '../helper-calls.ts';
import { findReferences } from '../references.ts';
import { type FunctionLiteral, reachesOut, unsupportedSyntaxIn } from './bailouts.ts';
import { Converter, UnsupportedSyntax } from './estree/converter.ts';
import { functionPartsOf } from './estree/expressions.ts';
import { type FreeNames, resolveNames } from './resolve.ts';
import { linkThroughScope, type Scope } from './scope.ts';
import { meaningOf } from './surroundings.ts';
import { hasReceiverAt, isWithin } from './variables.ts';

type Surroundings = Pick<HookBody, 'captures' | 'moduleNames' | 'imports'>;

/** Gives a variable to each name that the hook does not declare, and to the `this` of the code around it. */
function linkSurroundings(converter: Converter, hook: FunctionLiteral, free: FreeNames): Surroundings | Bailout {
  const { checker, sources } = converter;
  const found: Surroundings = { captures: new Map(), moduleNames: [], imports: [] };
  const variables = new Map<string, Variable>();
  const names = free.uses.filter(({ name }) => name !== 'arguments');
  const sourceOf = (node: Node): ts.Identifier => sources.get(node) as ts.Identifier;
  const firstUses = [...new Map(names.toReversed().map((each) => [each.name, each])).values()].reverse();
  checker.prefetchNames?.(firstUses.map(sourceOf));
  for (const use of firstUses) {
    const { name } = use;
    const meaning = meaningOf(checker, sourceOf(use), hook);
    if (typeof meaning !== 'string') return { ...spanOf(sourceOf(use)), ...meaning };
    // An assignment to a `const` has to throw.
    if (meaning === 'captured' && free.assigned.has(name))
      return { ...spanOf(sourceOf(use)), kind: 'assigned', what: name };
    const variable: Variable =
      meaning === 'captured' ? newVariable(name) : { name, kind: 'outer', isGlobal: meaning === 'global' };
    variables.set(name, variable);
    if (meaning === 'captured') found.captures.set(variable, name);
    else if (meaning !== 'global') found.moduleNames.push(name);
    if (meaning === 'import') found.imports.push(use);
  }
  for (const use of names) notesOf(use).variable = variables.get(use.name);

  const owner = newVariable('owner');
  for (const [node, source] of sources) {
    if (node.type !== 'ThisExpression' || !reachesOut(checker, source, hook)) continue;
    if (!hasReceiverAt(checker, hook)) return { ...spanOf(source), kind: 'late', what: 'this' };
    Object.assign(node, b.reference(owner));
    found.captures.set(owner, 'this');
  }
  return found;
}

/** The variable for an argument, and the declaration that binds the parameter where it cannot be that variable. */
function bind(parameter: ES.Pattern | undefined, name: string): [Variable, Statement[]] {
  const own = variableOf(parameter);
  if (own && !own.isAssigned && !own.mayBeUninitialised) return [own, []];
  const argument = newVariable(name);
  if (!parameter) return [argument, []];
  const kind = namesInPattern(parameter).some((each) => variableOf(each)?.isAssigned) ? 'let' : 'const';
  return [argument, [noted(b.declare(kind, parameter, argument), { origin: notesOf(parameter).origin })]];
}

/** A tag is handed one array for each place in the source, so copies would differ from each other. */
function taggedTemplateIn(root: Node): Span | undefined {
  let found: Span | undefined;
  visit(root, (node) => {
    if (node.type !== 'TaggedTemplateExpression') return;
    const { tag } = node;
    const owner = tag.type === 'MemberExpression' && !tag.computed ? variableOf(tag.object) : undefined;
    const isRaw =
      owner?.isGlobal && owner.name === 'String' && (tag as { property: ES.Identifier }).property.name === 'raw';
    const start = notesOf(node).origin?.offset as number;
    if (!isRaw) found ??= { start, end: start + 1 };
  });
  return found;
}

function read(checker: Checker, hook: FunctionLiteral, scope: Scope | undefined): HookBody | Bailout {
  const converter = new Converter(checker, hook);
  const arrow = { ...b.arrow([], []), ...functionPartsOf(converter, hook) };
  const free = resolveNames(converter, arrow);
  const surroundings = scope
    ? linkThroughScope(converter, hook, arrow, free, scope)
    : linkSurroundings(converter, hook, free);
  if ('what' in surroundings) return surroundings;
  const { params, body } = arrow;
  const first = variableOf(params[0]);
  if (first?.isAssigned)
    throw new UnsupportedSyntax(hook.parameters[0] as ts.Node, `an assignment to \`${first.name}\``);
  const [[record, bindRecord], [second, bindSecond]] = [bind(params[0], 'call'), bind(params[1], 'value')];
  const own = body.type === 'BlockStatement' ? body.body : [b.returning(body)].map((each) => at(body, each));
  const statements = [...bindRecord, ...bindSecond, ...own];
  const value: Expression = arrow.async
    ? converter.at(hook, b.call({ ...b.arrow([], statements), async: true }))
    : b.blockExpression(statements);
  return {
    kind: 'body',
    value,
    record,
    second,
    declared: [...declaredIn(value)],
    ...surroundings,
    taggedTemplate: taggedTemplateIn(value),
    source: { ...spanOf(hook), fileName: hook.getSourceFile().fileName, text: hook.getSourceFile().text },
  };
}

const at = (source: Node, statement: Statement): Statement => noted(statement, { origin: notesOf(source).origin });

/** A call in a hook that the compiler changes, which it cannot do to a copy. */
const siteIn = (checker: Checker, hook: FunctionLiteral): ts.Node | undefined =>
  findReferences(checker, hook.getSourceFile()).find(({ node }) => isWithin(node, hook))?.node ??
  helperCalledIn(checker, hook);

export function readHookBody(checker: Checker, hook: FunctionLiteral, scope?: Scope): HookBody | Bailout {
  try {
    const unsupported = unsupportedSyntaxIn(checker, hook);
    if (unsupported) throw unsupported;
    const site = scope && siteIn(checker, hook);
    if (site) throw new UnsupportedSyntax(site, `a call of \`${site.getText()}\``);
    return read(checker, hook, scope);
  } catch (error) {
    if (!(error instanceof UnsupportedSyntax)) throw error;
    return { ...spanOf(error.node), kind: 'syntax', what: error.what };
  }
}
