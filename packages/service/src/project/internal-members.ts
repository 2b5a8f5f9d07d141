import type { Checker } from '@wrapless/compiler';
import type ts from 'typescript';
import type { Reading } from './config-file.ts';

/**
 * We read the source of a referenced project where `tsc` reads its declarations. Under `stripInternal` those lack
 * what is marked `@internal`, and an adapter must not expose it.
 */
export function withoutInternals(checker: Checker, referenced: readonly Reading[]): Checker {
  const stripping = referenced.filter(({ config }) => config.options.stripInternal);
  if (stripping.length === 0) return checker;
  const { ask, ts } = checker;

  function isMarked(node: ts.Node): boolean {
    if (ts.isSourceFile(node)) return false;
    const comments = node.getSourceFile().text.slice(node.pos, node.getStart());
    // A comment on the line of the member before belongs to that one. Parameters are often all on one line.
    const leading = node.kind === ts.SyntaxKind.Parameter ? comments : comments.replace(/^.*(?=\r?\n)/, '');
    return leading.includes('@internal') || isMarked(node.parent);
  }
  function isStripped(declaration: ts.Node): boolean {
    const { fileName, isDeclarationFile } = declaration.getSourceFile();
    return !isDeclarationFile && stripping.some(({ files }) => files.has(fileName)) && isMarked(declaration);
  }
  function isKept(property: ts.Symbol): boolean {
    const declarations = checker.declarationsOf(property);
    // The body of a method with overloads is in no declaration file.
    const isBody = (each: ts.Declaration): boolean => ts.isMethodDeclaration(each) && !!each.body;
    const declared = declarations.length > 1 ? declarations.filter((each) => !isBody(each)) : declarations;
    return declared.length === 0 || !declared.every(isStripped);
  }

  const queries: Partial<Checker['ask']> = {
    getPropertiesOfType: (type) => ask.getPropertiesOfType(type).filter(isKept),
    getPropertyOfType(type, name) {
      const property = ask.getPropertyOfType(type, name);
      return property && isKept(property) ? property : undefined;
    },
  };
  return { ...checker, ask: { ...ask, ...queries } };
}
