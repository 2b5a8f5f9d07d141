import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFile } from 'wrapless/data/node';
import { createProject, root } from '../../harness/project.js';

const project = createProject();
const file = project.path('saved.json');
function load(content, options) {
  project.write({ 'saved.json': content });
  return fromFile(file, options);
}

const text = readFileSync(join(root, 'examples/fake-service/service.json'), 'utf8');
const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;

test.each([
  ['UTF-8', text],
  ['UTF-8 with a mark and CRLF', windows],
  ['two marks', `\ufeff${windows}`],
  ['UTF-16LE', Buffer.from(windows, 'utf16le')],
  ['UTF-16BE', Buffer.from(windows, 'utf16le').swap16()],
  ['UTF-16LE with no mark', Buffer.from(text, 'utf16le')],
  ['UTF-16BE with no mark', Buffer.from(text, 'utf16le').swap16()],
  ['comments', `// "Shop\n${text.replaceAll(': ', ' /* é, } */ : ').replaceAll('\n', " // it's /*\r")}// end`],
  ['trailing commas', text.replace(/(?<=[^\s[{,])(\s*[\]}])/g, ',$1')],
  ['no-break spaces, and an end mark', `${text.replaceAll('  ', '\u00a0\u00a0')}\x1a`],
])('reads %s', async (_title, content) => {
  expect(await load(content).Shop.connect().product({ id: 1 })).toEqual({ name: 'Café crème', price: 3 });
});

test('reads any JSON as JSON.parse does, and leaves what looks like a comment in a string', () => {
  const check = (json) => {
    const { A } = load(`{ "A": { "variables": { "v": ${json} } } }`);
    expect(A.v).toEqual(JSON.parse(json));
  };
  const examples = [['"http://a/*b*/,]"'], ['"\\\\"'], ['{"__proto__":[-0,1E+2]}'], ['"\\"\u2028"']];
  fc.assert(fc.property(fc.json({ maxDepth: 4, stringUnit: 'grapheme' }), check), { seed: 1, examples });
});

test('takes a URL, a $schema and classes from outside', () => {
  load('{ "$schema": "./schema.json", "Cache": { "extends": "Map" } }', { classes: { Map } });
  expect(new (fromFile(pathToFileURL(file), { classes: { Map } }).Cache)()).toBeInstanceOf(Map);
});

test.each([
  [
    text.replace('"new": "Basket"', '"new": "Baskt"'),
    "13:20: Shop.methods.basket[0].new names the unknown class 'Baskt'",
  ],
  [Buffer.from(windows.replace('"extends"', '"extend"'), 'utf16le'), '7:5: Shop.extend is not a known key'],
  ['{ "A": {\n "methods": { "m": [{},\n  {}] } } }', '3:3: A.methods.m[1] is a second default row'],
  ['\n[]', '2:1: the definition must be a plain object'],
  ['{ "A": {}\n  "B": {} }', '2:3: expected a comma or }, but found "B":'],
  ['{ "A": {},\r\r "A": {} }', '3:2: the key "A" is already at 1:3'],
  ['{ "A": {},, }', '1:11: expected a key in double quotes'],
  ["{ 'A': {} }", /1:3: .* straight double quotes/],
  ['{ “A”: {} }', /1:3: .* straight double quotes/],
  ['{ "A": { "variables": { "v": 01 } } }', '1:30: expected a value, but found 01'],
  ['{ "A": { "variables": { "v": "C:\\dir" } } }', '1:30: this string has a bad escape'],
  ['{ "A\n": {} }', '1:3: this string does not end on its line'],
  ['{ /* "A": {} }', 'Close the comment'],
  ['{ "A": {', '1:9: expected a key in double quotes, but found the end of the file'],
  ['{} {}', '1:4: expected the end of the file'],
  ['', '1:1: expected a value, but found the end of the file'],
  ['['.repeat(100_000), 'nested more than 200 levels'],
  [Buffer.from(text, 'latin1'), '10:60: this character is not UTF-8 or UTF-16'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'UTF-32'],
])('a fault gives the file and the place: %#', (content, message) => {
  expect(() => load(content)).toThrow(`wrapless: ${file}:`);
  expect(() => load(content)).toThrow(message);
});

test('names a file that it cannot read, and bad arguments', () => {
  expect(() => fromFile(project.path('absent.json'))).toThrow(/cannot read .*absent\.json \(ENOENT\)/);
  expect(() => fromFile()).toThrow('a path or a file URL');
  expect(() => load('{}', { class: {} })).toThrow('one of classes');
});
