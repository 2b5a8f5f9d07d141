// Every export and option appears in an example of the manual, and docs.test.js runs those.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { entries } from '../../scripts/entries.js';
import { examples } from '../harness/manual.js';
import { root } from '../harness/project.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Build tools load the others by name, or compiled code does. The set-up page has the line for each tool. */
const isForPrograms = ({ name, isPlugin }) => !isPlugin && !['helpers', 'nest', 'register'].includes(name);
const specifiers = entries.filter(isForPrograms).map(({ name }) => (name ? `wrapless/${name}` : 'wrapless'));
const typesOf = (specifier) => join(root, exports[specifier.replace('wrapless', '.')].import.types);

const program = ts.createProgram(specifiers.map(typesOf), { module: ts.ModuleKind.NodeNext, types: [], strict: true });
const checker = program.getTypeChecker();

const exportsOf = (specifier) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(typesOf(specifier))))
    .filter(({ name }) => !name.startsWith('_'));

const keysOf = (type) =>
  type.isUnion() ? type.types.flatMap(keysOf) : checker.getPropertiesOfType(type).map(({ name }) => name);

/** The keys of a function's `options`, or of a type that users write as an object literal. */
function optionsOf(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (/Options$|^(Plugin|ClassData|Row)$/.test(exported.name)) return keysOf(checker.getDeclaredTypeOfSymbol(symbol));
  return (symbol.declarations ?? [])
    .flatMap(({ parameters = [] }) => parameters.filter(({ name }) => name.text === 'options'))
    .map((parameter) => checker.getTypeAtLocation(parameter))
    .filter((type) => !(type.flags & ts.TypeFlags.Conditional))
    .flatMap(keysOf);
}

/** What an example imports from where, and the keys of its object literals. */
function usesIn(code) {
  const uses = { imports: [], keys: [] };
  const visit = (node) => {
    if (ts.isImportDeclaration(node))
      for (const { name } of node.importClause?.namedBindings?.elements ?? [])
        uses.imports.push({ from: node.moduleSpecifier.text, name: name.text });
    if (ts.isObjectLiteralExpression(node)) uses.keys.push(...node.properties.map(({ name }) => name?.text));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest));
  return uses;
}

const uses = Object.values(examples).map(usesIn);

describe.each(specifiers)('%s', (specifier) => {
  test('has an example of each export', () => {
    const shown = uses.flatMap(({ imports }) =>
      imports.filter(({ from }) => from === specifier).map(({ name }) => name),
    );
    const names = exportsOf(specifier).map(({ name }) => name);
    expect(names).not.toEqual([]);
    expect(names.filter((name) => !shown.includes(name))).toEqual([]);
  });

  test('has an example of each option', () => {
    // `/node` adds functions to the entry point above it, and shares its options.
    const isRelated = ({ from }) => from.replace('/node', '') === specifier.replace('/node', '');
    const shown = uses.flatMap(({ imports, keys }) => (imports.some(isRelated) ? keys : []));
    // The hooks are the same everywhere, and are shown with the main entry point.
    const shared =
      specifier === 'wrapless' ? [] : optionsOf(exportsOf('wrapless').find(({ name }) => name === 'WrapOptions'));
    const options = exportsOf(specifier).flatMap((each) =>
      optionsOf(each)
        .filter((key) => each.name !== 'Plugin' || !shared.includes(key))
        .map((key) => [each.name, key]),
    );
    expect(options.filter(([, key]) => !shown.includes(key))).toEqual([]);
  });
});

test('the options are found in the types', () => {
  const found = specifiers.flatMap(exportsOf).flatMap(optionsOf);
  const expected = ['afterItems', 'operations', 'isa', 'create', 'from', 'release', 'base', 'classes', 'inlineHooks'];
  expect(found).toEqual(expect.arrayContaining(expected));
});
