import type ts from 'typescript';
import {
  type Compiled,
  checkOptions,
  classicChecker,
  compileFile,
  compilerFor,
  findCallSites,
  isTypeScript,
  messageOf,
  type Options,
  reportDiagnostics,
  typeScriptFor,
} from '../../compiler/src/index.ts';
import { applyEdits } from './apply.ts';

export type { Options };

/** What ts-patch passes beside the program. Other hosts pass nothing. */
interface Extras {
  ts?: typeof ts;
  addDiagnostic?: (diagnostic: ts.Diagnostic) => unknown;
}

/** The keys of a `plugins` entry that are ts-patch's own. */
const HOST_KEYS = [
  'transform',
  'name',
  'type',
  'import',
  'after',
  'afterDeclarations',
  'transformProgram',
  'tsConfig',
  'resolvePathAliases',
  'isEsm',
];

/** `transpileModule` and its like make a program of one file, in which no import resolves. */
const isPartial = (program: ts.Program): boolean => !!program.getCompilerOptions().noResolve;

/**
 * The TypeScript transformer, for ts-patch, ts-loader and the compiler API.
 *
 * @example
 * // tsconfig.json
 * { "compilerOptions": { "plugins": [{ "transform": "wrapless/transformer" }] } }
 */
export default function transformer(
  program?: ts.Program,
  config: Options = {},
  extras: Extras = {},
): ts.TransformerFactory<ts.SourceFile> {
  const options = checkOptions(config, HOST_KEYS);

  function compile(typescript: typeof ts, source: ts.SourceFile): Compiled | undefined {
    if (program && !isPartial(program) && !options.tsconfig && program.getSourceFile(source.fileName) === source) {
      const model = findCallSites(classicChecker(typescript, program), source);
      return model && compileFile(model, options);
    }
    return compilerFor(options).compile(source.fileName, source.text);
  }

  function report(typescript: typeof ts, source: ts.SourceFile, { diagnostics }: Compiled): void {
    // ts-patch fails the build for any diagnostic, so warnings are printed instead.
    const { addDiagnostic } = extras;
    reportDiagnostics(
      diagnostics.filter(({ severity }) => severity === 'warning' || !addDiagnostic),
      source.text,
    );
    for (const each of diagnostics.filter(({ severity }) => severity === 'error')) {
      const { start, end, code } = each;
      addDiagnostic?.({
        category: typescript.DiagnosticCategory.Error,
        code: Number(code.replace('WL', '99')),
        file: source,
        start,
        length: end - start,
        messageText: messageOf(each),
      });
    }
  }

  return (context) => (file) => {
    if (!isTypeScript(file.fileName)) return file;
    const typescript = extras.ts ?? typeScriptFor(file.fileName);
    const source = typescript.getOriginalNode(file, typescript.isSourceFile);
    const compiled = compile(typescript, source);
    if (!compiled) return file;
    report(typescript, source, compiled);
    return compiled.edits.length > 0 ? applyEdits(typescript, context, file, source, compiled) : file;
  };
}
