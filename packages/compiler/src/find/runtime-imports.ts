// An import of wrapless loads the fallback unless a bundler shakes it out. This finds what it takes to remove one.
import type ts from 'typescript';
import { type Checker, descendants, resolveAlias, spanOf } from '../checker/checker.ts';
import type { CallSite, RuntimeImport } from '../model.ts';
import { apiOf, importedNames } from './references.ts';

/** The exports that are no call sites, and that `wrapless/helpers` has too. */
const AMONG_HELPERS = ['isWrapper', 'qualifiedName', 'unwrap'];

function usesOf({ ts }: Checker, file: ts.SourceFile, name: ts.Identifier): ts.Node[] {
  const { PropertyAccessExpression, PropertyAssignment, PropertyDeclaration, PropertySignature } = ts.SyntaxKind;
  const { MethodDeclaration, MethodSignature, GetAccessor, SetAccessor } = ts.SyntaxKind;
  const holders = [PropertyAccessExpression, PropertyAssignment, PropertyDeclaration, PropertySignature];
  holders.push(MethodDeclaration, MethodSignature, GetAccessor, SetAccessor);
  const isMember = (node: ts.Node): boolean =>
    holders.includes(node.parent.kind) && (node.parent as ts.NamedDeclaration).name === node;
  const isNamesake = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === name.text;
  return descendants(file, (node) => isNamesake(node) && node.parent !== name.parent && !isMember(node));
}

/** What an import of wrapless serves at run time, if compiled code can serve all of that without it. */
export function readRuntimeImport(
  checker: Checker,
  file: ts.SourceFile,
  statement: ts.Statement,
  sites: ReadonlyMap<ts.Node, CallSite>,
): RuntimeImport | undefined {
  const { ask, ts } = checker;
  if (ts.isVariableStatement(statement)) return undefined;
  const served: RuntimeImport = { ...spanOf(statement), sites: [], helpers: [] };
  for (const name of importedNames(checker, statement)) {
    const symbol = ask.getSymbolAtLocation(name);
    const exported = symbol && resolveAlias(checker, symbol);
    if (exported && !(exported.flags & ts.SymbolFlags.Value)) continue;
    const helper = AMONG_HELPERS.find((each) => each === exported?.name);
    if (!helper && !apiOf(checker, symbol)) return undefined;
    const isInCall = (use: ts.Node): boolean =>
      ts.isCallExpression(use.parent) && ask.getSymbolAtLocation(use) === symbol;
    for (const use of usesOf(checker, file, name)) {
      const site = sites.get(use);
      if (site) served.sites.push(site);
      else if (helper && isInCall(use)) served.helpers.push({ ...spanOf(use), name: helper });
      else return undefined;
    }
  }
  return served.sites.length > 0 ? served : undefined;
}
