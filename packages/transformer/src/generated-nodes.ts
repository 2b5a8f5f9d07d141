// Turns the compiler's text into nodes for TypeScript's printer.

import type { Compiled, Edit, Import, SiteReport } from '@wrapless/compiler';
import { importText, pathBeside } from '@wrapless/service';
import type ts from 'typescript';
import { commentKeeper } from './comments.ts';

type TypeScript = typeof ts;

/** How the nodes of some generated code lead back to the user's file. */
interface Links {
  /** The node of the source that a name stands for. */
  originalOf(name: ts.Identifier, start: number): ts.Node | undefined;
  /** Where a source map leads from a node that starts at an offset. */
  placeOf(node: ts.Node, start: number): ts.SourceMapRange | undefined;
}

/** Parses generated code into nodes that belong to no file, so that the printer looks up no text for them. */
function parse(typescript: TypeScript, code: string, links?: Links): readonly ts.Statement[] {
  const file = typescript.createSourceFile('generated.ts', code, typescript.ScriptTarget.Latest, true);
  /** Under CommonJS an import becomes `module_1.name`, and a `const enum` its value, but only if it leads back to the source. */
  function originalOf(node: ts.Node, start: number): ts.Node | undefined {
    if (typescript.isIdentifier(node)) return links?.originalOf(node, start);
    if (!typescript.isPropertyAccessExpression(node) && !typescript.isElementAccessExpression(node)) return undefined;
    const inner = typescript.getOriginalNode(node.expression);
    return inner !== node.expression && inner.parent?.kind === node.kind ? inner.parent : undefined;
  }
  const comments = commentKeeper(typescript, code);
  const detach = (node: ts.Node): void => {
    const start = links ? node.getStart(file) : 0;
    comments?.before(node);
    typescript.forEachChild(node, detach, (list) => {
      list.forEach(detach);
      typescript.setTextRange(list, { pos: -1, end: -1 });
    });
    comments?.after(node);
    const [original, place] = [originalOf(node, start), links?.placeOf(node, start)];
    if (original) typescript.setOriginalNode(node, original);
    Object.assign(node, { pos: -1, end: -1, parent: undefined, flags: node.flags | typescript.NodeFlags.Synthesized });
    if (place) typescript.setSourceMapRange(node, place);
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

/** What was copied from a hook leads back to the hook, and every other statement to the call site. */
function linksOf(
  typescript: TypeScript,
  source: ts.SourceFile,
  site: SiteReport,
  { outerNames, copied, sources }: Compiled,
): Links {
  const origins = new Map(site.origins);
  const files = sources.map((each) => typescript.createSourceMapSource(pathBeside(source.fileName, each), each.text));
  const foreign = new Map(
    site.foreignOrigins.map(([offset, pos, index]) => [offset, { pos, end: pos, source: files[index] }]),
  );
  return {
    originalOf({ text }, start) {
      const at = origins.get(start);
      const isTopLevel = outerNames.has(text) || copied.names.includes(text);
      return isTopLevel && at !== undefined && source.text.startsWith(text, at)
        ? identifierAt(typescript, source, at)
        : undefined;
    },
    placeOf(node, start) {
      const isWhole = typescript.isStatement(node) || typescript.isClassElement(node);
      const pos = origins.get(start) ?? (isWhole ? site.start : undefined);
      return (
        (foreign.get(start) as ts.SourceMapRange | undefined) ?? (pos === undefined ? undefined : { pos, end: pos })
      );
    },
  };
}

/**
 * The declarations for the end of the file. Where TypeScript would neither change nor map them, they go to the
 * printer as one name, which it writes as it is. Parsing and printing them costs more than planning does.
 */
export function declarationsOf(
  typescript: TypeScript,
  context: ts.TransformationContext,
  source: ts.SourceFile,
  compiled: Compiled,
): readonly ts.Statement[] {
  const { code, sites, outerNames, copied } = compiled;
  const { factory } = context;
  const { ScriptTarget, ModuleKind, NewLineKind } = typescript;
  const { target = 0, module, newLine, sourceMap, inlineSourceMap } = context.getCompilerOptions();
  // Around a top-level `using`, the statements go into a `try`, and only declarations are hoisted out of it.
  const hasUsing = source.statements.some(
    (each) => typescript.isVariableStatement(each) && each.declarationList.flags & typescript.NodeFlags.Using,
  );
  const isRewritten =
    hasUsing ||
    outerNames.size > 0 ||
    copied.spans.length > 0 ||
    target < ScriptTarget.ES2022 ||
    module === ModuleKind.System;
  const isMapped = sourceMap || inlineSourceMap;
  if (isRewritten || isMapped || !code)
    return sites.flatMap((site) => parse(typescript, site.code, linksOf(typescript, source, site, compiled)));
  const text = newLine === NewLineKind.CarriageReturnLineFeed ? code.replaceAll('\n', '\r\n') : code;
  return [factory.createExpressionStatement(factory.createIdentifier(text))];
}

/** The members that `forward` adds. Each leads back to the call, and each name in them to the one that it copies. */
export function membersOf(
  typescript: TypeScript,
  source: ts.SourceFile,
  { members, start: call }: Edit & { kind: 'members' },
): ts.ClassElement[] {
  const opening = 'class _ {';
  return members.flatMap(({ code, origins }) => {
    const places = new Map(origins);
    const [parsed] = parse(typescript, `${opening}${code}}`, {
      originalOf({ text }, start) {
        const at = places.get(start - opening.length);
        const original = at === undefined ? undefined : identifierAt(typescript, source, at);
        return original && typescript.isIdentifier(original) && original.text === text ? original : undefined;
      },
      placeOf: () => ({ pos: call, end: call }),
    });
    return [...(parsed as ts.ClassDeclaration).members];
  });
}

export function importOf(typescript: TypeScript, { factory }: ts.TransformationContext, each: Import): ts.Statement {
  const [name, from] = [factory.createIdentifier(each.name), factory.createStringLiteral(each.from)];
  if (!each.isRequire) {
    // A synthesised named import would break under CommonJS, where a namespace works.
    const clause = factory.createImportClause(undefined, undefined, factory.createNamespaceImport(name));
    return factory.createImportDeclaration(undefined, clause, from);
  }
  if (each.isJavaScript) return parse(typescript, importText(each))[0] as ts.Statement;
  return factory.createImportEqualsDeclaration(undefined, false, name, factory.createExternalModuleReference(from));
}

export function expressionOf(
  typescript: TypeScript,
  { factory }: ts.TransformationContext,
  code: string,
): ts.Expression {
  if (code === 'this') return factory.createThis();
  if (/^[a-z_$][\w$]*$/i.test(code)) return factory.createIdentifier(code);
  const [statement] = parse(typescript, `(${code})`);
  return ((statement as ts.ExpressionStatement).expression as ts.ParenthesizedExpression).expression;
}
