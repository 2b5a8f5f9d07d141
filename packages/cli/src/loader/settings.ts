import { extname } from 'node:path';
import { filesAbove, readText } from '@wrapless/service';
import type ts from 'typescript';
import type { Engine } from './projects.ts';

export type Format = 'module' | 'commonjs';

/** The options that change what a file means. The others concern checking, or where output goes. */
const KEPT = [
  'alwaysStrict',
  'downlevelIteration',
  'emitDecoratorMetadata',
  'esModuleInterop',
  'experimentalDecorators',
  'importHelpers',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
  'reactNamespace',
  'strict',
  'strictNullChecks',
  'useDefineForClassFields',
  'verbatimModuleSyntax',
];

const MODULE_SYNTAX = /(^|;)\s*(import\b(?!\s*(\(|[\w$]+\s*=))|export\b(?!\s*=))|\bimport\.meta\b/m;

/** What Node would make of the file that `tsc` writes for this one. */
export function formatOf(path: string, text: string, { module }: ts.CompilerOptions, { enums }: Engine): Format {
  const extension = extname(path);
  if (extension === '.mts' || extension === '.cts') return extension === '.mts' ? 'module' : 'commonjs';
  const [manifest] = filesAbove(path, 'package.json');
  const { type }: { type?: string } = JSON.parse((manifest && readText(manifest)) || '{}');
  if (type === 'module' || type === 'commonjs') return type;
  const { ES2015, ESNext, Preserve } = enums.ModuleKind;
  const isEcmaScript = (kind: ts.ModuleKind): boolean => kind === Preserve || (kind >= ES2015 && kind <= ESNext);
  const keepsImports = module === undefined || isEcmaScript(module);
  return keepsImports && MODULE_SYNTAX.test(text) ? 'module' : 'commonjs';
}

function moduleKindFor(
  format: Format,
  isTsx: boolean,
  { module }: ts.CompilerOptions,
  { CommonJS, ESNext, NodeNext }: Engine['enums']['ModuleKind'],
): ts.ModuleKind {
  // No extension marks a file with JSX as an ES module.
  if (format === 'module') return isTsx ? ESNext : NodeNext;
  // They differ in `import()`, which only CommonJS turns into `require`, and in the default of `esModuleInterop`.
  return module === CommonJS ? CommonJS : NodeNext;
}

/** The project's options, changed only as far as Node needs, and a file name that selects the format. */
export function transpileSettings(
  path: string,
  format: Format,
  options: ts.CompilerOptions,
  { enums: { JsxEmit, ModuleKind, ScriptTarget } }: Engine,
): [fileName: string, options: ts.CompilerOptions] {
  const { jsx = JsxEmit.Preserve, target = ScriptTarget.ES2022 } = options;
  const isTsx = extname(path) === '.tsx';
  const extension = format === 'module' ? '.mts' : '.cts';
  return [
    isTsx ? path : path.replace(/\.\w+$/, extension),
    {
      ...Object.fromEntries(KEPT.filter((name) => options[name] !== undefined).map((name) => [name, options[name]])),
      module: moduleKindFor(format, isTsx, options, ModuleKind),
      // A later target would leave decorators and `using` to a Node that may lack them.
      target: Math.min(target, ScriptTarget.ES2022),
      jsx: jsx === JsxEmit.Preserve || jsx === JsxEmit.ReactNative ? JsxEmit.ReactJSX : jsx,
      sourceMap: true,
    },
  ];
}
