import type ts from 'typescript';
import type { Checker } from '../checker/checker.ts';
import { isInstalled } from '../paths.ts';

export type Gap = { kind: 'unresolved'; missing: string } | { kind: 'unparsed'; file: string };

/**
 * Looks for what would leave a type with too few members and no sign of it: a base type or a part of
 * an alias that does not resolve, or a declaration in a file that does not parse.
 */
export function findGap(checker: Checker, root: ts.Type, written: ts.Node | undefined): Gap | undefined {
  const { ask, ts } = checker;
  const seen = new Set<object>();
  const first = <T>(items: readonly T[], find: (item: T) => Gap | undefined): Gap | undefined => {
    for (const item of items) {
      const gap = find(item);
      if (gap) return gap;
    }
    return undefined;
  };

  function inNode(node: ts.Node): Gap | undefined {
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return first(node.types, inNode);
    if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) return inNode(node.type);
    if (ts.isMappedTypeNode(node)) return node.typeParameter.constraint && inNode(node.typeParameter.constraint);
    const isNamed =
      ts.isTypeReferenceNode(node) ||
      ts.isExpressionWithTypeArguments(node) ||
      ts.isImportTypeNode(node) ||
      ts.isTypeQueryNode(node);
    if (!isNamed) return undefined;
    const type = ask.getTypeAtLocation(node);
    // The arguments of a class or an interface change none of its names; those of an alias may.
    const isNominal = (checker.symbolOf(type)?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const inArguments = isNominal ? undefined : first(node.typeArguments ?? [], inNode);
    if (inArguments) return inArguments;
    return checker.isUnresolved(type) ? { kind: 'unresolved', missing: node.getText() } : inType(type);
  }

  function inDeclaration(declaration: ts.Declaration): Gap | undefined {
    const file = declaration.getSourceFile();
    if (seen.has(declaration) || checker.isBuiltIn(file)) return undefined;
    seen.add(declaration);
    if (!isInstalled(file.fileName) && checker.syntaxError(file)) return { kind: 'unparsed', file: file.fileName };
    if (ts.isTypeAliasDeclaration(declaration)) return inNode(declaration.type);
    const clauses = (declaration as ts.InterfaceDeclaration).heritageClauses ?? [];
    const bases = clauses.flatMap((clause) => (clause.token === ts.SyntaxKind.ExtendsKeyword ? [...clause.types] : []));
    return (
      first(bases, inNode) ??
      (file.isDeclarationFile ? undefined : first((declaration as ts.InterfaceDeclaration).members ?? [], inProperty))
    );
  }

  /** An unresolved function type would turn a method into data, which no hook sees. */
  function inProperty(member: ts.Node): Gap | undefined {
    const node = (ts.isPropertySignature(member) || ts.isPropertyDeclaration(member)) && member.type;
    return node && ts.isTypeReferenceNode(node) && checker.isUnresolved(ask.getTypeAtLocation(node))
      ? { kind: 'unresolved', missing: node.getText() }
      : undefined;
  }

  function inType(type: ts.Type): Gap | undefined {
    if (seen.has(type)) return undefined;
    seen.add(type);
    const symbols = [checker.aliasOf(type), checker.symbolOf(type)];
    const declarations = symbols.flatMap((symbol) => (symbol ? checker.declarationsOf(symbol) : []));
    return (
      first(declarations, inDeclaration) ??
      (type.flags & ts.TypeFlags.UnionOrIntersection ? first(checker.partsOf(type), inType) : undefined)
    );
  }

  return (
    (written && inNode(written)) ??
    (checker.isUnresolved(root) ? { kind: 'unresolved', missing: written?.getText() ?? '' } : inType(root))
  );
}
