// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source text
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { scanModule } from '../../../packages/service/src/scan/module-syntax.ts';

const IMPORT = "import { wrap } from 'wrapless';";
const isSeen = (text) => scanModule(text).imports.length > 0;

const EXAMPLE = `/*\n\`\`\`ts\n${IMPORT}\n\`\`\`\n*/`;

test.each([
  '',
  'const a = `one ${two.three}`;',
  "const a = `one\ntwo`, b = 'three'; // it's four\nconst c = a.length / 2;",
  `${EXAMPLE}\nconst a = \`\`;`,
])('an example in a comment is no import, after %j', (before) => {
  expect(isSeen(`${before}\n${EXAMPLE}`)).toBe(false);
});

/** Statements that open or close something, or only seem to. `§` is any of the insides. */
const STATEMENTS = ['a = `§`;', 'a = `${`§`}`;', "a = '`' + `§`;", 'a = /`/ + `§`;', '// `', 'a / b; /*§*/', '/*§*/'];
const MORE = ['a = <p>§</p>;', 'a = <p>`{`§`}</p>;', "a = 1 / '\\\n`' + `§`;", 'a = "\\\n/*";', 'a = `\\`§`;', IMPORT];
const INSIDES = ['', '\n/*', '\n/*\n', '*/', '\n*/\n', '`', '\n`\n', "'", '\n//'];

test('no text that looks like a comment hides an import that TypeScript sees', () => {
  const statement = fc
    .tuple(fc.constantFrom(...STATEMENTS, ...MORE), fc.constantFrom(...INSIDES))
    .map(([outside, inside]) => outside.replace('§', inside));
  const statements = fc.array(statement, { maxLength: 3 });
  let checked = 0;
  const property = fc.property(statements, statements, (before, after) => {
    const text = [...before, IMPORT, ...after, '/* */'].join('\n');
    const file = ts.createSourceFile('a.tsx', text, ts.ScriptTarget.Latest);
    if (file.parseDiagnostics.length > 0 || !file.statements.some(ts.isImportDeclaration)) return;
    checked++;
    expect(isSeen(text), text).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(checked).toBeGreaterThan(5000);
});
