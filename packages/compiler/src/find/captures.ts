import type ts from 'typescript';
import { type Checker, descendants } from '../checker/checker.ts';
import { isStandIn } from '../paths.ts';
import { isPropertyName } from './syntax.ts';

const FUNCTIONS = [
  'ArrowFunction',
  'FunctionExpression',
  'FunctionDeclaration',
  'MethodDeclaration',
  'Constructor',
  'GetAccessor',
  'SetAccessor',
  'PropertyDeclaration',
  'ClassStaticBlockDeclaration',
] as const;
const SCOPES = ['Block', 'CaseBlock', 'ModuleBlock', 'ForStatement', 'ForInStatement', 'ForOfStatement'] as const;
const DECLARATIONS = [
  'Parameter',
  'VariableDeclaration',
  'BindingElement',
  'FunctionDeclaration',
  'FunctionExpression',
  'ClassDeclaration',
  'ClassExpression',
  'EnumDeclaration',
  'ModuleDeclaration',
] as const;

function ancestorsOf(node: ts.Node): ts.Node[] {
  const ancestors: ts.Node[] = [];
  for (let above = node.parent; above; above = above.parent) ancestors.push(above);
  return ancestors;
}

/**
 * Whether no closure in the scopes around a node, below the module's, captures anything of theirs. A
 * function there is then the same on every evaluation, and keeping the first keeps nothing else alive.
 * This goes by names alone, and errs towards no.
 */
export function capturesNothing(checker: Checker, node: ts.Node): boolean {
  // The top level of a component's script runs again for each instance.
  if (isStandIn(node.getSourceFile().fileName)) return false;
  const { ts } = checker;
  const is = ({ kind }: ts.Node, kinds: readonly (keyof typeof ts.SyntaxKind)[]): boolean =>
    kinds.some((name) => ts.SyntaxKind[name] === kind);
  const functionOf = (inner: ts.Node): ts.Node | undefined => ancestorsOf(inner).find((each) => is(each, FUNCTIONS));
  const around = ancestorsOf(node);
  const outermost = around.findLast((each) => is(each, FUNCTIONS) || is(each, SCOPES));
  if (!outermost) return true;
  // Each evaluation of a class has its own private names.
  if (around.slice(0, around.indexOf(outermost)).some((each) => is(each, ['ClassDeclaration', 'ClassExpression'])))
    return false;

  const isImplicit = (each: ts.Node): boolean =>
    is(each, ['ThisKeyword', 'SuperKeyword', 'MetaProperty']) || (ts.isIdentifier(each) && each.text === 'arguments');
  if (descendants(outermost, isImplicit).some((each) => functionOf(each)?.kind === ts.SyntaxKind.ArrowFunction))
    return false;

  const names = descendants(outermost, ts.isIdentifier).filter((name) => !isPropertyName(checker, name));
  const owners = new Map<string, ts.Node | undefined>();
  const uses: ts.Identifier[] = [];
  for (const name of names) {
    const { parent, text } = name;
    if (!is(parent, DECLARATIONS) || (parent as ts.NamedDeclaration).name !== name) uses.push(name);
    else if (parent !== outermost || !ts.isFunctionDeclaration(parent)) {
      const owner = functionOf(parent);
      if (owner && !around.includes(owner)) continue;
      if (owners.has(text) && owners.get(text) !== owner) return false;
      owners.set(text, owner);
    }
  }
  return uses.every(
    (use) => use.text !== 'eval' && (!owners.has(use.text) || owners.get(use.text) === functionOf(use)),
  );
}
