// Lists the interfaces and classes of the platform, with their members. Uses TypeScript alone, not our compiler.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { root } from '../../harness/project.js';

/** The `lib` files of a TypeScript for ESNext with the DOM. Version 7 keeps them in a package for each platform. */
export function libraryOf(version) {
  const modules =
    version === 7 ? ['test', 'versions', 'typescript7', 'node_modules', '@typescript'] : ['node_modules', 'typescript'];
  const home = join(root, ...modules);
  const found = readdirSync(home, { recursive: true }).find((name) => name.endsWith('lib.dom.d.ts'));
  const folder = dirname(join(home, found));
  return readdirSync(folder)
    .filter((name) => /^lib\.(es|dom|decorators)/.test(name) && !/\.full\.|^lib\.es6\./.test(name))
    .map((name) => join(folder, name));
}

function membersOf(checker, type) {
  return checker.getPropertiesOfType(type).flatMap(({ escapedName, name, valueDeclaration }) => {
    if (escapedName.startsWith('__#')) return [];
    const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
    const isSymbol = escapedName.startsWith('__@');
    const isPrivate = !!(flags & ts.ModifierFlags.NonPublicAccessibilityModifier);
    return { name: isSymbol ? escapedName.split('@')[1] : name, isSymbol, isPrivate };
  });
}

const isNominal = (node) => ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);

function declaredIn(node) {
  const inner = ts.isModuleDeclaration(node) ? [node.body].filter(Boolean) : (node.statements ?? []);
  return isNominal(node) ? [node] : inner.flatMap(declaredIn);
}

/** `unnamed` counts the declarations that no program can refer to, because their module does not export them. */
export function platformTypes(library) {
  const program = ts.createProgram(library, {
    noLib: true,
    types: ['node'],
    typeRoots: [join(root, 'node_modules', '@types')],
    module: ts.ModuleKind.NodeNext,
    strict: true,
  });
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(({ fileName }) => /\/@types\/node\/|\/lib\.[\w.]+$/.test(fileName));
  const unvisited = new Set(files.flatMap(declaredIn));
  const seen = new Set();
  const types = [];

  function visit(exported, path, module) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (seen.has(symbol)) return;
    seen.add(symbol);
    if (symbol.declarations?.filter((each) => unvisited.delete(each)).length > 0) {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const required = (type.localTypeParameters ?? []).filter((each) => !each.getDefault());
      types.push({
        module,
        name: path + (required.length > 0 ? `<${required.map(() => 'any').join(', ')}>` : ''),
        members: membersOf(checker, type),
        hasIndex: checker.getIndexInfosOfType(type).length > 0,
        isCallable:
          type.getCallSignatures().length + type.getConstructSignatures().length > 0 || /Function$/.test(path),
      });
    }
    if (symbol.flags & ts.SymbolFlags.Module && path !== 'globalThis') {
      for (const inner of checker.getExportsOfModule(symbol)) visit(inner, `${path}.${inner.name}`, module);
    }
  }

  const scope = program.getSourceFile(library[0].replaceAll('\\', '/'));
  for (const symbol of checker.getSymbolsInScope(scope, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace)) {
    if (!symbol.name.startsWith('"')) visit(symbol, symbol.name, undefined);
  }
  for (const module of checker.getAmbientModules()) {
    for (const symbol of checker.getExportsOfModule(module)) visit(symbol, symbol.name, JSON.parse(module.name));
  }
  const unnamed = new Set([...unvisited].map((each) => checker.getSymbolAtLocation(each.name)));
  return { types: types.sort((a, b) => (titleOf(a) < titleOf(b) ? -1 : 1)), unnamed: unnamed.size };
}

export const titleOf = ({ module, name }) => (module ? `${module}:${name}` : name);
