// Turns the compiler's text into nodes for TypeScript's printer.
import { importText } from '@wrapless/build';
import type { Compiled, Import } from '@wrapless/compiler';
import type ts from 'typescript';

type TypeScript = typeof ts;

/**
 * Parses generated code into nodes that belong to no file, so that the printer looks up no text for them. In a source
 * map they all lead to `place`.
 */
function parse(
  typescript: TypeScript,
  code: string,
  originals: Map<string, ts.Node>,
  place?: ts.SourceMapRange,
): readonly ts.Statement[] {
  const file = typescript.createSourceFile('generated.ts', code, typescript.ScriptTarget.Latest, true);
  const detach = (node: ts.Node): void => {
    typescript.forEachChild(node, detach, (list) => {
      typescript.setTextRange(list, { pos: -1, end: -1 });
      list.forEach(detach);
    });
    // Under CommonJS an exported constant becomes `exports.name`, but only if its use leads back to the source.
    const original =
      typescript.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name !== node && originals.get(node.text);
    if (original) typescript.setOriginalNode(node, original);
    Object.assign(node, { pos: -1, end: -1, parent: undefined, flags: node.flags | typescript.NodeFlags.Synthesized });
    if (place && (typescript.isStatement(node) || typescript.isClassElement(node)))
      typescript.setSourceMapRange(node, place);
  };
  file.statements.forEach(detach);
  return file.statements;
}

function identifierAt(typescript: TypeScript, node: ts.Node, offset: number): ts.Node {
  return (
    typescript.forEachChild(node, (child) =>
      child.pos <= offset && offset < child.end ? identifierAt(typescript, child, offset) : undefined,
    ) ?? node
  );
}

/**
 * The declarations for the end of the file. Where TypeScript would neither change nor map them, they go to the
 * printer as one name, which it writes as it is. Parsing and printing them costs more than planning does.
 */
export function declarationsOf(
  typescript: TypeScript,
  context: ts.TransformationContext,
  source: ts.SourceFile,
  { code, sites, outerNames }: Compiled,
): readonly ts.Statement[] {
  const { factory } = context;
  const originals = new Map([...outerNames].map(([name, offset]) => [name, identifierAt(typescript, source, offset)]));
  const { ScriptTarget, ModuleKind, NewLineKind } = typescript;
  const { target = 0, module, newLine, sourceMap, inlineSourceMap } = context.getCompilerOptions();
  const isRewritten = originals.size > 0 || target < ScriptTarget.ES2022 || module === ModuleKind.System;
  const isMapped = sourceMap || inlineSourceMap;
  if (isRewritten || isMapped || !code)
    return sites.flatMap((site) => parse(typescript, site.code, originals, { pos: site.start, end: site.start }));
  const text = newLine === NewLineKind.CarriageReturnLineFeed ? code.replaceAll('\n', '\r\n') : code;
  return [factory.createExpressionStatement(factory.createIdentifier(text))];
}

export function importOf(typescript: TypeScript, { factory }: ts.TransformationContext, each: Import): ts.Statement {
  const [name, from] = [factory.createIdentifier(each.name), factory.createStringLiteral(each.from)];
  if (!each.isRequire) {
    // A synthesised named import would break under CommonJS, where a namespace works.
    const clause = factory.createImportClause(undefined, undefined, factory.createNamespaceImport(name));
    return factory.createImportDeclaration(undefined, clause, from);
  }
  if (each.isJavaScript) return parse(typescript, importText(each), new Map())[0] as ts.Statement;
  return factory.createImportEqualsDeclaration(undefined, false, name, factory.createExternalModuleReference(from));
}

export function expressionOf(
  typescript: TypeScript,
  { factory }: ts.TransformationContext,
  code: string,
): ts.Expression {
  if (/^[a-z_$][\w$]*$/i.test(code)) return factory.createIdentifier(code);
  return (parse(typescript, code, new Map())[0] as ts.ExpressionStatement).expression;
}
