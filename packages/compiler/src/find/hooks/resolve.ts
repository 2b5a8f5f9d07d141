// Links each name in a hook to its variable, and notes what the passes need to know of the hook's own variables.
import type ts from 'typescript';
import { type ES, isAnonymousFunction, type Node, notesOf, type Variable, variableOf } from '../../syntax/nodes.ts';
import { isOutsideScope, namesInPattern, namesInScopeOf } from '../../syntax/scopes.ts';
import { forEachChild, visit } from '../../syntax/traverse.ts';
import { type Converter, UnsupportedSyntax } from './estree/converter.ts';
import { rootOf } from './variables.ts';

export interface FreeNames {
  uses: ES.Identifier[];
  assigned: ReadonlySet<string>;
}

interface Declared {
  variable: Variable;
  name: ts.Node;
  /** The offset from which it has its value. */
  readyAt: number;
  isParameter: boolean;
}

interface Scope {
  node: Node;
  declared: Map<string, Declared>;
}

/** Where a declaration's temporal dead zone ends. A `switch` can jump over one, which then never ends. */
function readyAt({ checker }: Converter, name: ts.Node, scope: Node): number {
  const { ts } = checker;
  const root = rootOf(checker, name.parent);
  if (ts.isFunctionDeclaration(root) || ts.isFunctionExpression(root)) return 0;
  if (scope.type === 'SwitchStatement') return Number.POSITIVE_INFINITY;
  const { parent: loop } = root.parent;
  const isLoopVariable =
    ts.isVariableDeclarationList(root.parent) && (ts.isForOfStatement(loop) || ts.isForInStatement(loop));
  return isLoopVariable ? (loop as ts.ForOfStatement).statement.pos : root.end;
}

/** The start of a function's body, or of a `catch` block. */
function bodyStartOf({ checker }: Converter, { name }: Declared, { node }: Scope): number | undefined {
  if (!('params' in node) && node.type !== 'CatchClause') return undefined;
  const { ts } = checker;
  const root = rootOf(checker, name.parent);
  const statement = ts.isVariableDeclarationList(root.parent) ? root.parent.parent : root;
  return ts.isBlock(statement.parent) ? statement.parent.pos : undefined;
}

class Resolver {
  /** The names that the hook does not declare. */
  readonly free: ES.Identifier[] = [];
  readonly #scopes: Scope[] = [];
  readonly #labels: Variable[] = [];

  constructor(readonly converter: Converter) {}

  #open(node: Node, names: readonly Node[]): Scope {
    const declared = new Map<string, Declared>();
    for (const each of names as ES.Identifier[]) {
      const name = this.converter.sources.get(each) as ts.Node;
      if (declared.has(each.name)) throw new UnsupportedSyntax(name, `two declarations of \`${each.name}\``);
      const variable: Variable = { name: each.name, kind: 'local' };
      const isParameter =
        rootOf(this.converter.checker, name.parent).kind === this.converter.checker.ts.SyntaxKind.Parameter;
      declared.set(each.name, { variable, name, readyAt: readyAt(this.converter, name, node), isParameter });
      notesOf(each).variable = variable;
    }
    return { node, declared };
  }

  #reference(node: ES.Identifier, source: ts.Node): void {
    const depth = this.#scopes.findLastIndex(({ declared }) => declared.has(node.name));
    const scope = this.#scopes[depth];
    const declared = scope?.declared.get(node.name);
    if (!scope || !declared) return void this.free.push(node);
    // A default value cannot see the body's variables, which share its scope here.
    if (source.end <= (bodyStartOf(this.converter, declared, scope) ?? 0))
      throw new UnsupportedSyntax(source, `a parameter that uses \`${node.name}\`, which the body declares too`);
    // A function declaration can be called before the statements above it have run.
    const isHoisted =
      !declared.isParameter && this.#scopes.slice(depth + 1).some((each) => each.node.type === 'FunctionDeclaration');
    if (declared.readyAt > 0 && (isHoisted || source.pos < declared.readyAt))
      declared.variable.mayBeUninitialised = true;
    notesOf(node).variable = declared.variable;
  }

  walk(node: Node, parent?: Node): void {
    if (node.type === 'Identifier') {
      const source = this.converter.sources.get(node);
      if (source && !variableOf(node)) this.#reference(node, source);
      return;
    }
    if (node.type === 'LabeledStatement') this.#labels.push({ name: node.label.name, kind: 'local' });
    if ('label' in node && node.label)
      notesOf(node.label).variable = this.#labels.findLast(({ name }) => name === node.label?.name);
    const names = namesInScopeOf(node, parent);
    const scope = names && this.#open(node, names);
    forEachChild(node, (child, field) => {
      const isInside = scope && !isOutsideScope(node, field);
      if (isInside) this.#scopes.push(scope);
      this.walk(child, node);
      if (isInside) this.#scopes.pop();
    });
    if (node.type === 'LabeledStatement') this.#labels.pop();
  }
}

/** The pattern or the name that a node writes to, other than by declaring it. */
function assignedBy(node: Node): Node | undefined {
  if (node.type === 'UpdateExpression') return node.argument;
  const assigns =
    node.type === 'AssignmentExpression' || node.type === 'ForInStatement' || node.type === 'ForOfStatement';
  return assigns ? node.left : undefined;
}

/** The name that a node gives to a function. */
function functionNameIn(node: Node): Node | null | undefined {
  if (node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression') return node.id;
  if (node.type === 'VariableDeclarator') return isAnonymousFunction(node.init) ? node.id : undefined;
  const assigns = node.type === 'AssignmentExpression' || node.type === 'AssignmentPattern';
  return assigns && isAnonymousFunction(node.right) ? node.left : undefined;
}

/** Gives the hook's own names their variables. Returns the other names, and those of them that it assigns to. */
export function resolveNames(converter: Converter, hook: ES.ArrowFunctionExpression): FreeNames {
  const resolver = new Resolver(converter);
  resolver.walk(hook);
  const assigned = new Set<string>();
  visit(hook, (node) => {
    for (const name of namesInPattern(assignedBy(node))) {
      const variable = variableOf(name);
      if (variable) variable.isAssigned = true;
      else assigned.add(name.name);
    }
    const named = variableOf(functionNameIn(node));
    if (named) named.namesFunction = true;
  });
  return { uses: resolver.free, assigned };
}
