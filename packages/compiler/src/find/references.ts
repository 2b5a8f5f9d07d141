import type ts from 'typescript';
import { type Checker, descendants, resolveAlias } from '../checker/checker.ts';
import { API_NAMES, type Api } from '../model.ts';
import { requirementsIn } from './javascript.ts';
import { isPropertyName } from './syntax.ts';

/** A name or a member access that stands for part of the API. */
export interface Reference {
  api: Api;
  node: ts.Expression;
}

/** Our declarations carry a `@wrapless` tag, so neither their path nor the name of the import matters. */
export function taggedDeclaration(checker: Checker, symbol: ts.Symbol): ts.Declaration | undefined {
  const [declaration] = checker.declarationsOf(symbol);
  if (!declaration) return undefined;
  const statement = checker.ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const comments = statement.getSourceFile().text.slice(statement.pos, statement.getStart());
  return comments.includes(`@wrapless ${symbol.name}`) ? declaration : undefined;
}

export function apiOf(checker: Checker, symbol: ts.Symbol | undefined): Api | undefined {
  const resolved = symbol && resolveAlias(checker, symbol);
  const api = API_NAMES.find((name) => name === resolved?.name);
  return api && resolved && taggedDeclaration(checker, resolved) ? api : undefined;
}

/** The names that a file's imports declare, without those that are only types. */
export function importedNames(checker: Checker, statement: ts.Statement): ts.Identifier[] {
  const { ts } = checker;
  if (ts.isVariableStatement(statement)) return requirementsIn(checker, statement).flatMap(({ names }) => names);
  if (ts.isImportEqualsDeclaration(statement)) return statement.isTypeOnly ? [] : [statement.name];
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  if (!clause || clause.phaseModifier === ts.SyntaxKind.TypeKeyword) return [];
  const { name, namedBindings: bindings } = clause;
  const defaults = name ? [name] : [];
  if (!bindings) return defaults;
  const named = ts.isNamespaceImport(bindings) ? [bindings] : bindings.elements.filter((each) => !each.isTypeOnly);
  return [...defaults, ...named.map((each) => each.name)];
}

/** Whether an identifier is evaluated, as opposed to being declared or named in a type, an import or an export. */
function isEvaluated(checker: Checker, name: ts.Identifier): boolean {
  const { ts } = checker;
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (isPropertyName(checker, name) || (parent as ts.NamedDeclaration).name === name) return false;
  return !(
    ts.isImportSpecifier(parent) ||
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isTypeQueryNode(parent) ||
    ts.isTypeReferenceNode(parent)
  );
}

const evaluatedByFile = new WeakMap<ts.SourceFile, Set<string>>();

/** Whether an import stays when the types are removed. One whose names only serve as types is dropped. */
export function isLoaded(checker: Checker, statement: ts.ImportDeclaration): boolean {
  const { ts } = checker;
  const file = statement.getSourceFile();
  const isInType = ({ parent }: ts.Node): boolean =>
    ts.isExpressionWithTypeArguments(parent) &&
    ts.isHeritageClause(parent.parent) &&
    (parent.parent.token !== ts.SyntaxKind.ExtendsKeyword || ts.isInterfaceDeclaration(parent.parent.parent));
  const isValue = (name: ts.Identifier): boolean => isEvaluated(checker, name) && !isInType(name);
  const evaluated =
    evaluatedByFile.get(file) ??
    new Set(
      descendants(file, ts.isIdentifier)
        .filter(isValue)
        .map(({ text }) => text),
    );
  evaluatedByFile.set(file, evaluated);
  return !statement.importClause || importedNames(checker, statement).some(({ text }) => evaluated.has(text));
}

/** The `b` in `a.b` or `a['b']`. */
function accessedName({ ts }: Checker, access: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name;
  const key = ts.isElementAccessExpression(access) ? access.argumentExpression : undefined;
  return key && ts.isStringLiteral(key) ? key : undefined;
}

/** The use of the API that starts with an imported name, if it is one. */
function referenceFrom(checker: Checker, name: ts.Identifier): Reference | undefined {
  const { ask, ts } = checker;
  let node: ts.Expression = name;
  let symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? ask.getShorthandAssignmentValueSymbol(name.parent)
    : ask.getSymbolAtLocation(name);
  // Through namespaces, which hold nothing but their exports.
  while (symbol && resolveAlias(checker, symbol).flags & ts.SymbolFlags.ValueModule) {
    node = node.parent as ts.Expression;
    const member = accessedName(checker, node);
    symbol = member && ask.getSymbolAtLocation(member);
  }
  const api = apiOf(checker, symbol);
  const { parent } = node;
  const isTested = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  return api && !isTested ? { api, node } : undefined;
}

/** Every use of the API in a file, under any name. */
export function findReferences(checker: Checker, file: ts.SourceFile): Reference[] {
  const { ask, ts } = checker;
  const roots = new Set<string>();
  for (const name of file.statements.flatMap((statement) => importedNames(checker, statement))) {
    const symbol = ask.getSymbolAtLocation(name);
    if (symbol && (apiOf(checker, symbol) || resolveAlias(checker, symbol).flags & ts.SymbolFlags.ValueModule))
      roots.add(name.text);
  }
  if (roots.size === 0) return [];

  return descendants(file, (node): node is ts.Identifier => ts.isIdentifier(node) && roots.has(node.text))
    .filter((name) => isEvaluated(checker, name))
    .flatMap((name) => referenceFrom(checker, name) ?? []);
}
