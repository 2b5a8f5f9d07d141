import { dirname, relative, sep } from 'node:path';
import type ts from 'typescript';
import { armsOf, type Checker, factorsOf, hasModifier, resolveAlias } from '../checker/checker.ts';
import type { Key, SymbolKey, SymbolReach } from '../model.ts';
import { placesAbove } from '../paths.ts';
import type { Scope } from './hooks/scope.ts';
import { isLoaded } from './references.ts';

/** The file whose call sites are being read. Symbols are reached from there. */
export interface Reader {
  checker: Checker;
  file: ts.SourceFile;
  /** Inside a `defineHooks`: what its hooks read their outer names from. */
  scope?: Scope;
  /**
   * The offset of the site, if it makes a wrapper. Its runtime can find a member on the target, so its class only names a
   * symbol that is certain to be there: not one from a module that the file does not load, or that gets its value later.
   */
  wrapperAt?: number | undefined;
}

/** Node's documented registry symbols. Importing them would break a bundle for browsers. */
const NODE_SYMBOLS = new Map([
  ['captureRejectionSymbol', 'nodejs.rejection'],
  ['inspect.custom', 'nodejs.util.inspect.custom'],
  ['promisify.custom', 'nodejs.util.promisify.custom'],
]);

const nameOfDeclaration = (node: ts.Node): string =>
  ((node as ts.NamedDeclaration).name as ts.Identifier | undefined)?.text ?? '';

/** The top-level declaration that holds a symbol, and the names that lead from it to the symbol. */
function pathTo({ ts }: Checker, declaration: ts.Node): { root: ts.Node | undefined; path: string[] } {
  const path: string[] = [];
  for (let node = declaration; ; ) {
    path.unshift(nameOfDeclaration(node));
    const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    const { parent } = statement;
    if (ts.isSourceFile(parent)) return { root: node, path };
    if (ts.isClassDeclaration(parent) && hasModifier(node, ts.SyntaxKind.StaticKeyword)) node = parent;
    else if (!ts.isModuleBlock(parent)) return { root: undefined, path };
    else if (ts.isStringLiteral(parent.parent.name)) return { root: node, path };
    else if (declaration.getSourceFile().isDeclarationFile || hasModifier(statement, ts.SyntaxKind.ExportKeyword))
      node = parent.parent;
    else return { root: undefined, path };
  }
}

const packageOf = ({ fileExists }: Checker, path: string): string | undefined =>
  placesAbove(path, 'package.json').find((each) => fileExists(each));

/** A specifier for another source file, with the kind of ending that this file's imports have. */
function relativeSpecifier(from: string, to: string, others: string[]): string {
  const path = `./${relative(dirname(from), to).split(sep).join('/')}`.replace(/^\.\/\.\.\//, '../');
  const model = others.find((other) => other.startsWith('.') && !/\.(json|s?css|svg)$/.test(other)) ?? '.js';
  if (/\.[cm]?tsx?$/.test(model)) return path;
  return /\.[cm]?jsx?$/.test(model) || /\.[cm]ts$/.test(path)
    ? path.replace(/tsx?$/, 'js')
    : path.replace(/\.tsx?$/, '');
}

/** Whether a module of the project loads `file` at any depth, so that either may run first. */
function leadsBack(checker: Checker, start: ts.SourceFile, file: ts.SourceFile): boolean {
  const { ask, ts } = checker;
  const modules = new Set([start]);
  for (const { statements, isDeclarationFile } of modules) {
    for (const each of isDeclarationFile ? [] : statements) {
      const isLoading = ts.isImportDeclaration(each)
        ? isLoaded(checker, each)
        : ts.isExportDeclaration(each) && !each.isTypeOnly;
      const specifier = isLoading ? (each as ts.ExportDeclaration).moduleSpecifier : undefined;
      const module = specifier && ask.getSymbolAtLocation(specifier);
      for (const found of module ? checker.declarationsOf(module) : []) modules.add(found.getSourceFile());
    }
  }
  return [...modules].some(({ fileName }) => fileName === file.fileName);
}

function importOf({ checker, file, wrapperAt }: Reader, root: ts.Node, path: string[]): SymbolReach | undefined {
  const loadsNothing = wrapperAt !== undefined;
  const { ts, ask } = checker;
  const home = root.getSourceFile();
  const through = (module: ts.Symbol | undefined, from: string): SymbolReach | undefined => {
    const exported = (module ? ask.getExportsOfModule(module) : []).find((each) =>
      checker.declarationsOf(resolveAlias(checker, each)).includes(root as ts.Declaration),
    );
    return exported && { kind: 'import', from, path: [exported.name, ...path.slice(1)] };
  };
  const imports = file.statements
    .filter((each) => ts.isImportDeclaration(each))
    .filter((each) => !loadsNothing || isLoaded(checker, each))
    .map(({ moduleSpecifier }) => {
      const module = ask.getSymbolAtLocation(moduleSpecifier);
      return {
        module,
        from: (moduleSpecifier as ts.StringLiteral).text,
        isHome: !!module && checker.declarationsOf(module).includes(home),
      };
    });
  // The declaring module comes before a barrel, which would load modules that the program may never have loaded.
  const direct = imports.find(({ isHome }) => isHome);
  const isSibling = !home.isDeclarationFile && packageOf(checker, home.fileName) === packageOf(checker, file.fileName);
  const passedOn = imports.flatMap(({ module, from }) => through(module, from) ?? [])[0];
  if (loadsNothing && (!passedOn || leadsBack(checker, home, file))) return undefined;
  // With no relative import to go by, nothing tells which ending a new one needs.
  if (isSibling && passedOn && !direct && !imports.some(({ from }) => from.startsWith('.'))) return passedOn;
  if (isSibling) {
    const from =
      direct?.from ??
      relativeSpecifier(
        file.fileName,
        home.fileName,
        imports.map((each) => each.from),
      );
    return through(ask.getSymbolAtLocation(home), from);
  }
  const hasCode = (from: string): boolean =>
    !from.startsWith('.') ||
    !home.isDeclarationFile ||
    checker.fileExists(home.fileName.replace(/\.d\.([cm]?)ts$/, '.$1js'));
  for (const { module, from } of imports) {
    const reach = hasCode(from) && through(module, from);
    if (reach) return reach;
  }
  return undefined;
}

/** A brand for types, which no object has: a `declare const` in a source file, or one of ours that says so. */
function isPhantom({ ts }: Checker, declaration: ts.Declaration): boolean {
  if (!ts.isVariableDeclaration(declaration)) return false;
  const statement = declaration.parent.parent;
  const { isDeclarationFile, text } = declaration.getSourceFile();
  return isDeclarationFile
    ? text.slice(statement.pos, statement.getStart()).includes('@wrapless phantom')
    : hasModifier(statement, ts.SyntaxKind.DeclareKeyword);
}

function reachOf(reader: Reader, declaration: ts.Declaration): SymbolReach | 'phantom' | undefined {
  const { checker, file } = reader;
  const { ts } = checker;
  const home = declaration.getSourceFile();
  if (ts.isInterfaceDeclaration(declaration.parent) && declaration.parent.name.text === 'SymbolConstructor') {
    return { kind: 'wellKnown', name: nameOfDeclaration(declaration) };
  }
  const { initializer } = declaration as ts.VariableDeclaration;
  if (initializer && ts.isCallExpression(initializer) && initializer.expression.getText() === 'Symbol.for') {
    const [description] = initializer.arguments;
    if (description && ts.isStringLiteral(description)) return { kind: 'registry', description: description.text };
  }
  const { root, path } = pathTo(checker, declaration);
  if (home.fileName.includes('/@types/node/')) {
    const description = NODE_SYMBOLS.get(path.at(-1) ?? '') ?? NODE_SYMBOLS.get(path.slice(-2).join('.'));
    if (description) return { kind: 'registry', description };
  }
  if (isPhantom(checker, declaration)) return 'phantom';
  if (!root) return undefined;
  const name = (root as ts.NamedDeclaration).name;
  if (home === file && root.pos > (reader.wrapperAt ?? file.end)) return undefined;
  if (home === file) return name && { kind: 'local', path, declaredAt: name.getStart() };
  return importOf(reader, root, path);
}

/** The key that a `unique symbol` type stands for, or none if no such symbol exists at run time. */
export function symbolKey(reader: Reader, type: ts.Type): SymbolKey | undefined {
  const symbol = reader.checker.symbolOf(type);
  const [declaration] = symbol ? reader.checker.declarationsOf(symbol) : [];
  const reach = declaration && reachOf(reader, declaration);
  if (reach === 'phantom') return undefined;
  const name = reach?.kind === 'wellKnown' ? `Symbol.${reach.name}` : (symbol?.name ?? 'symbol');
  return { id: (type as ts.UniqueESSymbolType).escapedName as string, name, reach };
}

/** The key of a property of `owner`, or none for a `#private` or phantom one. */
export function keyOf(reader: Reader, owner: ts.Type, property: ts.Symbol): Key | undefined {
  const { checker } = reader;
  const { ts, ask } = checker;
  const id = property.escapedName as string;
  if (id.startsWith('__#')) return undefined;
  if (!id.startsWith('__@')) return property.name;
  const candidates = function* (): Generator<ts.Type> {
    for (const declaration of checker.declarationsOf(property)) {
      const { name } = declaration as ts.NamedDeclaration;
      if (name && ts.isComputedPropertyName(name)) yield ask.getTypeAtLocation(name.expression);
    }
    for (const part of factorsOf(checker, owner)) {
      const keys = checker.mappedKeysOf(part);
      if (keys) yield* armsOf(checker, keys);
    }
  };
  for (const type of candidates()) {
    if ((type as ts.UniqueESSymbolType).escapedName === id) return symbolKey(reader, type);
  }
  return { id, name: id.split('@')[1] ?? 'symbol', reach: undefined };
}
