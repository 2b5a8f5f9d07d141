// Any call may be one to a function that takes a `Shape`, and only its type can tell. That is too much to ask
// of a project in which nothing names our `Shape`, so that is found out first, mostly from text.
import type ts from 'typescript';
import { type Checker, descendants, resolveAlias } from '../checker/checker.ts';
import { isJavaScript } from '../paths.ts';
import { taggedDeclaration } from './references.ts';

/** The name in a list of imports or exports, or after that of a namespace. */
const NAMES_SHAPE = /\bShape\b[^{};]*}\s*from\b|\.Shape\b/;

/** Where wrapless mostly is, which spares asking about its files at each rebuild. */
const OUR_FILE = /\/node_modules\/(wrapless|@wrapless\/runtime)\/dist\//;

/** The declaration of our `Shape`, if that is what the symbol stands for. */
export function shapeBehind(checker: Checker, symbol: ts.Symbol | undefined): ts.Declaration | undefined {
  const resolved = symbol && resolveAlias(checker, symbol);
  return resolved?.name === 'Shape' ? taggedDeclaration(checker, resolved) : undefined;
}

/** Whether a file is one of ours, which pass the name on among themselves. */
const isBeside = (shape: ts.Declaration, fileName: string): boolean =>
  fileName.startsWith(shape.getSourceFile().fileName.replace(/runtime\/src\/hooks\/types\/[^/]+$/, ''));

function namesOurShape(checker: Checker, file: ts.SourceFile): boolean {
  const { ask, ts } = checker;
  // There the name stands in a comment, which is not among a node's children.
  if (isJavaScript(file.fileName)) return file.text.includes('wrapless');
  const isBroughtIn = ({ parent }: ts.Node): boolean =>
    ts.isImportSpecifier(parent) ||
    ts.isExportSpecifier(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isImportTypeNode(parent);
  return descendants(file, (node) => ts.isIdentifier(node) && node.text === 'Shape' && isBroughtIn(node)).some(
    (name) => {
      const shape = shapeBehind(checker, ask.getSymbolAtLocation(name));
      return !!shape && !isBeside(shape, file.fileName);
    },
  );
}

/** Whether a file with this text may declare a function that takes a `Shape`. */
export function mayDeclareHelper(checker: Checker, fileName: string, text: string): boolean {
  const namesShape = text.includes('Shape') && !OUR_FILE.test(fileName) && NAMES_SHAPE.test(text);
  const file = namesShape ? checker.sourceFile(fileName) : undefined;
  return !!file && namesOurShape(checker, file);
}
