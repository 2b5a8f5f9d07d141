import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { catalogue } from '../../../dist/esm/compiler/src/index.js';
import { root } from '../../harness/project.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.entries(manifest.exports).filter(([, entry]) => entry.import);

/** The declarations of each entry point's exports, and then of the types of ours that those mention. */
function declarations() {
  const paths = entries.map(([, entry]) => join(root, entry.import.types));
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const statementsOf = (symbol) =>
    (symbol.declarations ?? [])
      .map((each) => (ts.isVariableDeclaration(each) ? each.parent.parent : each))
      .filter(
        (each) => each.parent && ts.isSourceFile(each.parent) && !each.parent.fileName.includes('/node_modules/'),
      );
  const printed = new Set();

  return entries.map(([subpath], index) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(paths[index])));
    exported.sort((a, b) => (a.name < b.name ? -1 : 1));
    const statements = new Set(exported.flatMap((symbol) => statementsOf(resolve(symbol))));
    const mention = (node) => {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      for (const each of symbol ? statementsOf(resolve(symbol)) : []) statements.add(each);
      ts.forEachChild(node, mention);
    };
    for (const statement of statements) mention(statement);
    const text = [...statements]
      .filter((each) => !printed.has(each) && printed.add(each))
      .map((each) =>
        printer.printNode(ts.EmitHint.Unspecified, each, each.parent).replace(/^(export )?(declare )?/, ''),
      );
    return `## wrapless${subpath.slice(1)}\n\nExports: ${exported.map(({ name }) => name).join(', ')}\n\n${text.join('\n')}`.trimEnd();
  });
}

// A line may be added to the report. One that changes or goes must still serve every program written against it.
test('the public API is what api-report.txt says', async () => {
  const help = execFileSync(process.execPath, [join(root, manifest.bin.wrapless), '--help'], { encoding: 'utf8' });
  const codes = Object.entries(catalogue).map(([name, message]) => `${message([], [], [], [])[0]} ${name}`);
  const report = [...declarations(), `## Command line\n\n${help.trim()}`, `## Diagnostics\n\n${codes.join('\n')}`];
  await expect(`${report.join('\n\n')}\n`).toMatchFileSnapshot('api-report.txt');
});
