import type ts from 'typescript';
import { type Checker, descendants, hasModifier, spanOf } from '../checker/checker.ts';
import { remembered } from '../checker/questions.ts';
import type { FileModel } from '../model.ts';
import { readCallSite } from './call-sites.ts';
import type { Classes } from './forward-calls.ts';
import { findHelperCalls, type HelperCall } from './helper-calls.ts';
import { findReferences, importedNames, type Reference } from './references.ts';
import { isRuntime, namesRuntime, runtimeBehind, specifierOf } from './runtime.ts';
import { readRuntimeImport } from './runtime-imports.ts';
import { innermost, isPropertyName } from './syntax.ts';

function describe(
  checker: Checker,
  file: ts.SourceFile,
  references: Reference[],
  helperCalls: HelperCall[],
  unresolvedImport: ts.Node | undefined,
): FileModel {
  const { ts } = checker;
  const { statements } = file;
  const syntaxError = checker.syntaxError(file);
  const classes: Classes = new Map();
  const sites = new Map(
    syntaxError ? [] : references.map((each) => [each.node as ts.Node, readCallSite({ checker, file }, each, classes)]),
  );
  const imports = statements.flatMap((statement) => {
    const specifier = specifierOf(checker, statement);
    return specifier ? { statement, specifier } : [];
  });
  const ours = imports.filter(({ specifier }) => isRuntime(checker, specifier));
  const theirNames = imports
    .filter((each) => !ours.includes(each))
    .flatMap(({ statement }) => importedNames(checker, statement).map(({ text }) => text));
  const rootOf = (node: ts.Node): ts.Node =>
    ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) ? rootOf(node.expression) : node;
  const importsAt = (callee: ts.Node): { name: string; offset: number }[] =>
    [callee, ...descendants(callee.parent, ts.isComputedPropertyName).map(({ expression }) => expression)]
      .map((each) => rootOf(innermost(checker, each)))
      .flatMap((root) =>
        theirNames.includes(root.getText()) ? { name: root.getText(), offset: root.getStart() } : [],
      );
  const isDirective = (each: ts.Statement): boolean =>
    ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression);
  const isEsModule = (each: ts.Statement): boolean =>
    ts.isImportDeclaration(each)
      ? importedNames(checker, each).length > 0
      : ts.isExportDeclaration(each) || hasModifier(each, ts.SyntaxKind.ExportKeyword);
  const isDeclared = (name: ts.Identifier): boolean =>
    (name.parent as ts.NamedDeclaration).name === name && !isPropertyName(checker, name);
  const declares = remembered(
    (name: string) =>
      file.text.includes(name) &&
      descendants(file, ts.isIdentifier).some((each) => each.text === name && isDeclared(each)),
  );
  const lastImport = imports.at(-1)?.statement.end ?? 0;
  return {
    fileName: file.fileName,
    text: file.text,
    sites: [...sites.values(), ...helperCalls.map(({ site }) => site)].sort((a, b) => a.start - b.start),
    unresolvedImport: unresolvedImport && spanOf(unresolvedImport),
    syntaxError,
    imports: ours.flatMap(({ statement }) => readRuntimeImport(checker, file, statement, sites) ?? []),
    importsAt: new Map(references.map(({ node }) => [node.getStart(), importsAt(node)])),
    runtime: ours[0]?.specifier.text ?? runtimeBehind(checker, file, references, helperCalls),
    usesRequire: !statements.some(isEsModule),
    firstStatement: statements.find((each) => !isDirective(each))?.getStart() ?? 0,
    afterImports: statements.find((each) => each.pos >= lastImport)?.getStart() ?? file.end,
    declares,
  };
}

/**
 * All that the planner needs to know of a file, or nothing if it does not use the API. `hasHelpers` is whether
 * `mayDeclareHelper` holds for any file of the program.
 */
export function findCallSites(checker: Checker, file: ts.SourceFile, hasHelpers: boolean): FileModel | undefined {
  const references = findReferences(checker, file);
  const helperCalls = hasHelpers && !checker.syntaxError(file) ? findHelperCalls({ checker, file }) : [];
  if (references.length > 0) return describe(checker, file, references, helperCalls, undefined);
  const unresolved = file.statements
    .map((statement) => specifierOf(checker, statement))
    .find((specifier) => specifier && namesRuntime(specifier) && !checker.ask.getSymbolAtLocation(specifier));
  return helperCalls.length > 0 || unresolved ? describe(checker, file, [], helperCalls, unresolved) : undefined;
}
