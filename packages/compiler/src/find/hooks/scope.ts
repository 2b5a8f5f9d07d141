// A copy of a hook in another module cannot name what is around the hook, so it reads each such name from an object
// that the set carries:
//
//   calls++; write(config.prefix);   becomes   scope.calls++; (0, scope.write)(scope.configPrefix);
import type ts from 'typescript';
import { type Checker, spanOf } from '../../checker/checker.ts';
import type { Bailout, HookBody, ScopeMember } from '../../model.ts';
import * as b from '../../syntax/build.ts';
import {
  type ES,
  type Expression,
  isAnonymousFunction,
  type Node,
  newVariable,
  noted,
  notesOf,
} from '../../syntax/nodes.ts';
import { visit } from '../../syntax/traverse.ts';
import { type FunctionLiteral, reachesOut } from './bailouts.ts';
import { type Converter, UnsupportedSyntax } from './estree/converter.ts';
import type { FreeNames } from './resolve.ts';
import { type Meaning, meaningOf } from './surroundings.ts';
import { ancestorsOf, declarationOf, hasReceiverAt, isDeclaredWith } from './variables.ts';

/** These mean the same in every module. Any other global may be the module's own, as `__dirname` is, or be replaced by a build. */
const STANDARD_GLOBALS = new Set(
  `undefined NaN Infinity console Array BigInt Boolean Date Error JSON Map Math Number Object Promise RangeError Reflect
  RegExp Set String Symbol TypeError WeakMap WeakSet`.split(/\s+/),
);

/** The members of one set's scope, which all its hooks share. */
export class Scope {
  readonly #members = new Map<string, ScopeMember>();
  /** Other code looks for these on any object. */
  readonly #names = new Set(['constructor', 'then', 'toJSON', 'toString', 'valueOf']);

  get members(): ScopeMember[] {
    return [...this.#members.values()];
  }

  /** The name of the member for a path. It has no underscore, which a minifier may take as leave to rename it. */
  nameFor(member: Omit<ScopeMember, 'name'>): string {
    const key = JSON.stringify([member.kind, member.path]);
    const known = this.#members.get(key);
    const [first = '', ...others] = member.path.map((step) => step.replace(/[^A-Za-z\d]/g, ''));
    const stem = (first + others.map((step) => step.replace(/^./, (it) => it.toUpperCase())).join('')).replace(
      /^(?![A-Za-z])/,
      'value',
    );
    let name = known?.name ?? stem;
    for (let count = 2; !known && this.#names.has(name); count++) name = stem + count;
    this.#names.add(name);
    this.#members.set(key, { ...member, name, isAssigned: member.isAssigned || !!known?.isAssigned });
    return name;
  }
}

type Parents = ReadonlyMap<Node, Node | undefined>;

const isCalled = (node: Node, parent: Node | undefined): boolean =>
  (parent?.type === 'CallExpression' && parent.callee === node) ||
  (parent?.type === 'TaggedTemplateExpression' && parent.tag === node);

function isWritten(node: Node, parent: Node | undefined, parents: Parents): boolean {
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.value === node && parents.get(parent)?.type === 'ObjectPattern';
    default:
      return ['UpdateExpression', 'ArrayPattern', 'RestElement'].includes(parent?.type as string);
  }
}

/**
 * The longest read such as `a.b.c` that starts at a name. The scope has it whole, since a build may replace it whole, as
 * it does `process.env.NODE_ENV` or a member of a `const enum`.
 */
function readFrom(name: ES.Identifier, parents: Parents): [Node, string[]] {
  let [node, path]: [Node, string[]] = [name, [name.name]];
  for (let above = parents.get(node); above?.type === 'MemberExpression'; above = parents.get(node)) {
    const { object, property, computed, optional } = above;
    const key = computed ? property.type === 'Literal' && property.value : (property as ES.Identifier).name;
    const outer = parents.get(above);
    const usesReference = isCalled(above, outer) || isWritten(above, outer, parents);
    if (object !== node || typeof key !== 'string' || optional || usesReference) break;
    [node, path] = [above, [...path, key]];
  }
  return [node, path];
}

/** Whether a name is an import that a build step may replace by what it works out, with no module left to read it from. */
function isMacro(checker: Checker, name: ts.Identifier): boolean {
  const { ts } = checker;
  const declaration = declarationOf(checker, name);
  const statement = declaration && ancestorsOf(declaration).find(ts.isImportDeclaration);
  if (!statement) return false;
  const callee = ts.isPropertyAccessExpression(name.parent) ? name.parent : name;
  const takesTypes = ts.isCallExpression(callee.parent) && !!callee.parent.typeArguments;
  return takesTypes || /macro(\.\w+)?.$|\btype\s*:\s*.macro/.test(statement.getText().replace(/;$/, ''));
}

/** How the scope reaches a name, or why it cannot. */
function kindOf(checker: Checker, name: ts.Identifier, meaning: Meaning, isAssigned: boolean): ScopeMember['kind'] {
  const { ts } = checker;
  const refuse = (what: string): never => {
    throw new UnsupportedSyntax(name, what);
  };
  const declaration = declarationOf(checker, name);
  if (meaning === 'global' && name.text === 'require') refuse('`require`');
  if (meaning === 'import' && isMacro(checker, name)) refuse(`a use of \`${name.text}\`, which may be a macro`);
  if (isAssigned && (meaning === 'import' || (declaration && isDeclaredWith(checker, declaration, 'const'))))
    refuse(`an assignment to the constant \`${name.text}\``);
  if (typeof meaning === 'string') return meaning === 'captured' ? 'constant' : 'binding';
  if (meaning.kind === 'syntax') refuse(meaning.what);
  return declaration && (ts.isClassDeclaration(declaration) || ts.isClassExpression(declaration))
    ? refuse(`the name of the class \`${name.text}\``)
    : 'variable';
}

/** What a build resolves from the file in which it stands. */
function checkPortable({ sources }: Converter, hook: FunctionLiteral, root: Node, free: FreeNames): void {
  const refuse = (what: string): never => {
    throw new UnsupportedSyntax(hook, what);
  };
  visit(root, (node) => {
    if (node.type === 'ImportExpression') refuse('`import()`');
    if (node.type === 'MetaProperty') refuse('`import.meta`');
    const assigns = node.type === 'AssignmentExpression' || node.type === 'AssignmentPattern';
    if (assigns && isAnonymousFunction(node.right) && free.uses.includes(node.left as ES.Identifier))
      throw new UnsupportedSyntax(
        sources.get(node.left) as ts.Node,
        'a function that is named after an outer variable',
      );
  });
}

function replace(node: Node, parent: Node | undefined, value: Expression): void {
  const { leadingComments, trailingComments } = node;
  const { origin } = notesOf(node);
  const replacement = isCalled(node, parent) ? b.detached(noted(value, { origin })) : value;
  for (const key of Object.keys(node)) delete (node as unknown as Record<string, unknown>)[key];
  Object.assign(node, replacement, { origin, leadingComments, trailingComments });
  if (parent?.type === 'Property') parent.shorthand = false;
}

/** Makes `root`, the tree of a hook, read each name from outside through one variable, which stands for the scope. */
export function linkThroughScope(
  converter: Converter,
  hook: FunctionLiteral,
  root: Node,
  free: FreeNames,
  scope: Scope,
): Pick<HookBody, 'captures' | 'moduleNames' | 'imports'> | Bailout {
  const { checker, sources } = converter;
  checkPortable(converter, hook, root, free);
  const parents = new Map<Node, Node | undefined>();
  visit(root, (node, parent) => void parents.set(node, parent));
  const uses = free.uses.filter(({ name }) => name !== 'arguments');
  checker.prefetchNames?.(uses.map((use) => sources.get(use) as ts.Identifier));
  const reads: [Node, Omit<ScopeMember, 'name'>][] = [];
  for (const use of uses) {
    const source = sources.get(use) as ts.Identifier;
    const meaning = meaningOf(checker, source, hook);
    const isGlobal = meaning === 'global';
    const isAssigned = isWritten(use, parents.get(use), parents);
    const kind = kindOf(checker, source, meaning, isAssigned);
    notesOf(use).variable = { name: use.name, kind: 'outer', isGlobal };
    if (isGlobal && STANDARD_GLOBALS.has(use.name)) continue;
    const parent = parents.get(use);
    // `typeof` does not throw for a global that is missing.
    const isProbed = isGlobal && parent?.type === 'UnaryExpression' && parent.operator === 'typeof';
    const read: [Node, string[]] = kind === 'binding' ? readFrom(use, parents) : [use, [use.name]];
    const [node, path] = isProbed ? [parent, ['typeof', use.name]] : read;
    const value = { ...node, leadingComments: undefined, trailingComments: undefined } as Expression;
    reads.push([
      node,
      { kind, path, value, isAssigned, moduleName: kind === 'binding' && !isGlobal ? use.name : undefined },
    ]);
  }
  for (const [node, source] of sources) {
    if (node.type !== 'ThisExpression' || !reachesOut(checker, source, hook)) continue;
    if (!hasReceiverAt(checker, hook)) return { ...spanOf(source), kind: 'late', what: 'this' };
    reads.push([node, { kind: 'constant', path: ['this'], value: b.THIS, isAssigned: false, moduleName: undefined }]);
  }
  const variable = newVariable('scope');
  for (const [node, member] of reads) replace(node, parents.get(node), b.member(variable, scope.nameFor(member)));
  return { captures: new Map(reads.length > 0 ? [[variable, 'scope']] : []), moduleNames: [], imports: [] };
}
