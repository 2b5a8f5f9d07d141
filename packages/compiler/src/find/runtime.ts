// Which package the helpers of a file come from: `wrapless`, an alias of it, or `@wrapless/runtime`.
import type ts from 'typescript';
import { type Checker, resolveAlias } from '../checker/checker.ts';
import { isInstalled, placesAbove } from '../paths.ts';
import type { HelperCall } from './helper-calls.ts';
import { requirementsIn } from './javascript.ts';
import { importedNames, type Reference } from './references.ts';

const WHOLE = 'wrapless';
const STANDALONE = '@wrapless/runtime';

/** The build writes this into each declaration file of the package that holds the runtime alone. */
const STANDALONE_MARK = `// Part of ${STANDALONE}.`;

export const namesRuntime = ({ text }: ts.StringLiteral): boolean => text === WHOLE || text === STANDALONE;

export function specifierOf(checker: Checker, statement: ts.Statement): ts.StringLiteral | undefined {
  const { ts } = checker;
  if (ts.isImportDeclaration(statement)) return statement.moduleSpecifier as ts.StringLiteral;
  if (!ts.isImportEqualsDeclaration(statement)) return requirementsIn(checker, statement)[0]?.specifier;
  const reference = statement.moduleReference;
  return ts.isExternalModuleReference(reference) ? (reference.expression as ts.StringLiteral) : undefined;
}

function homeOf(checker: Checker, symbol: ts.Symbol | undefined): ts.SourceFile | undefined {
  return symbol && checker.declarationsOf(resolveAlias(checker, symbol))[0]?.getSourceFile();
}

/** An alias such as `"wl": "npm:wrapless"` has its helpers under that name too. */
function leadsToRuntime(checker: Checker, specifier: ts.StringLiteral): boolean {
  if (namesRuntime(specifier)) return true;
  if (specifier.text.startsWith('.')) return false;
  const entry = `/node_modules/${specifier.text.replace(/\W/g, '\\$&')}/dist/\\w+/runtime/src/index\\.d\\.ts$`;
  return new RegExp(entry).test(homeOf(checker, checker.ask.getSymbolAtLocation(specifier))?.fileName ?? '');
}

/** Whether the import that has this specifier names nothing but types. */
function importsOnlyTypes(checker: Checker, { parent }: ts.StringLiteral): boolean {
  const { ask, ts } = checker;
  const isType = (name: ts.Identifier): boolean => {
    const symbol = ask.getSymbolAtLocation(name);
    return !!symbol && !(resolveAlias(checker, symbol).flags & ts.SymbolFlags.Value);
  };
  return ts.isImportDeclaration(parent) && !!parent.importClause && importedNames(checker, parent).every(isType);
}

/** Whether this import loads the runtime. Types alone may come from a package that production does not have. */
export const isRuntime = (checker: Checker, specifier: ts.StringLiteral): boolean =>
  leadsToRuntime(checker, specifier) && !importsOnlyTypes(checker, specifier);

/** Whether the project's own barrel passes this on from the standalone runtime. Another package's may hide it. */
function isStandalone(checker: Checker, file: ts.SourceFile, { node }: Reference): boolean {
  const { ask, ts } = checker;
  const name = ts.isPropertyAccessExpression(node)
    ? node.name
    : ts.isElementAccessExpression(node) && node.argumentExpression;
  const home = homeOf(checker, ask.getSymbolAtLocation(name || node));
  if (!home?.text.includes(STANDALONE_MARK)) return false;
  const [root] = /^[^.[\s]*/.exec(node.getText()) ?? [];
  const statement = file.statements.find((each) => importedNames(checker, each).some(({ text }) => text === root));
  const specifier = statement && specifierOf(checker, statement);
  const barrel = specifier && homeOf(checker, ask.getSymbolAtLocation(specifier));
  return !barrel || !isInstalled(barrel.fileName);
}

const importsStandalone = (checker: Checker, file: ts.SourceFile): boolean =>
  file.statements.some((each) => `${specifierOf(checker, each)?.text}/`.startsWith(`${STANDALONE}/`));

/** Whether the project's own helper takes its `Shape`, or anything else, from the standalone runtime. */
function callsStandalone(checker: Checker, { homes }: HelperCall): boolean {
  const [helper, shape] = [homes?.helper?.getSourceFile(), homes?.shape?.getSourceFile()];
  if (!helper || isInstalled(helper.fileName)) return false;
  return !!shape?.text.includes(STANDALONE_MARK) || importsStandalone(checker, helper);
}

/** A linked package looks like the project's own code, but what it depends on may be out of this file's reach. */
function hasOnlyWhole(checker: Checker, { fileName }: ts.SourceFile): boolean {
  const has = (name: string): boolean =>
    placesAbove(fileName, `node_modules/${name}/package.json`).some((path) => checker.fileExists(path));
  return !has(STANDALONE) && has(WHOLE);
}

/** For a file that does not load the main entry point of either package by name. */
export function runtimeBehind(
  checker: Checker,
  file: ts.SourceFile,
  references: readonly Reference[],
  helperCalls: readonly HelperCall[],
): string {
  const specifiers = file.statements.flatMap((statement) => specifierOf(checker, statement) ?? []);
  const leadsToStandalone =
    references.some((each) => isStandalone(checker, file, each)) ||
    helperCalls.some((each) => callsStandalone(checker, each));
  const usesStandalone = importsStandalone(checker, file) || (leadsToStandalone && !hasOnlyWhole(checker, file));
  return usesStandalone ? STANDALONE : (specifiers.find((each) => leadsToRuntime(checker, each))?.text ?? WHOLE);
}
