import { importText, withImports } from '@wrapless/build';
import type { Compiled, Edit, Import } from '@wrapless/compiler';
import type ts from 'typescript';
import { findPlaces, holdsEdit } from './places.ts';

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
function declarationsOf(
  typescript: TypeScript,
  context: ts.TransformationContext,
  { code, sites }: Compiled,
  originals: Map<string, ts.Node>,
): readonly ts.Statement[] {
  const { factory } = context;
  const { ScriptTarget, ModuleKind, NewLineKind } = typescript;
  const { target = 0, module, newLine, sourceMap, inlineSourceMap } = context.getCompilerOptions();
  const isRewritten = originals.size > 0 || target < ScriptTarget.ES2022 || module === ModuleKind.System;
  if (isRewritten || sourceMap || inlineSourceMap || !code)
    return sites.flatMap((site) => parse(typescript, site.code, originals, { pos: site.start, end: site.start }));
  const text = newLine === NewLineKind.CarriageReturnLineFeed ? code.replaceAll('\n', '\r\n') : code;
  return [factory.createExpressionStatement(factory.createIdentifier(text))];
}

function importOf(typescript: TypeScript, { factory }: ts.TransformationContext, each: Import): ts.Statement {
  const [name, from] = [factory.createIdentifier(each.name), factory.createStringLiteral(each.from)];
  if (!each.isRequire) {
    // A synthesised named import would break under CommonJS, where a namespace works.
    const clause = factory.createImportClause(undefined, undefined, factory.createNamespaceImport(name));
    return factory.createImportDeclaration(undefined, clause, from);
  }
  if (each.isJavaScript) return parse(typescript, importText(each), new Map())[0] as ts.Statement;
  return factory.createImportEqualsDeclaration(undefined, false, name, factory.createExternalModuleReference(from));
}

/** Makes the compiler's changes to a syntax tree. Nodes that it leaves alone stay the very same nodes. */
export function applyEdits(
  typescript: TypeScript,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  source: ts.SourceFile,
  compiled: Compiled,
  places: Map<ts.Node, Edit> = findPlaces(typescript, file, source, compiled.edits),
): ts.SourceFile {
  const { factory } = context;
  const originals = new Map(
    [...compiled.outerNames].map(([name, offset]) => [name, identifierAt(typescript, source, offset)]),
  );
  const expression = (code: string): ts.Expression =>
    /^[a-z_$][\w$]*$/i.test(code)
      ? factory.createIdentifier(code)
      : (parse(typescript, code, new Map())[0] as ts.ExpressionStatement).expression;

  function visit(node: ts.Node): ts.VisitResult<ts.Node | undefined> {
    if (file === source && !holdsEdit(node, compiled.edits)) return node;
    const edit = places.get(node);
    if (edit?.kind === 'removeImport') return factory.createNotEmittedStatement(node);
    if (edit?.kind === 'expression') return typescript.setSourceMapRange(expression(edit.code), node);
    if (edit?.kind === 'parameter')
      return edit.names.map((name) => factory.createParameterDeclaration(undefined, undefined, name));
    const visited = typescript.visitEachChild(node, visit, context);
    if (edit?.kind !== 'arguments') return visited;
    const call = visited as ts.CallExpression | ts.NewExpression;
    const passed = [...(call.arguments ?? []), ...edit.codes.map(expression)];
    return typescript.isNewExpression(call)
      ? factory.updateNewExpression(call, call.expression, call.typeArguments, passed)
      : factory.updateCallExpression(call, call.expression, call.typeArguments, passed);
  }

  const written = typescript.visitNodes(file.statements, visit, typescript.isStatement);
  const endOf = (statement: ts.Statement): number | undefined => {
    const { end } = typescript.getOriginalNode(statement);
    return end < 0 ? undefined : end;
  };
  const statements = withImports(written, compiled.imports, endOf, (each) => importOf(typescript, context, each));
  for (const [index, statement] of statements.entries()) {
    const previous = statements[index - 1];
    // The comments above a removed import, such as a licence, pass to the one that takes its place.
    if (previous && typescript.isNotEmittedStatement(statement) && !written.includes(previous))
      typescript.setCommentRange(previous, statement);
  }
  const all = [...statements, ...declarationsOf(typescript, context, compiled, originals)];
  return factory.updateSourceFile(file, typescript.setTextRange(factory.createNodeArray(all), file.statements));
}
