import type { Diagnostic } from '@wrapless/compiler';
import { checkOptions, formatDiagnostic } from '@wrapless/service';
import type { Options } from '@wrapless/service/options';
import { createTransform } from '@wrapless/transformer/transform';
import type ts from 'typescript';

export type { Options };

/** The Nest CLI takes no diagnostics from a plugin, and a throw would end its watch mode. */
function printError(error: Diagnostic, text: string): void {
  console.error(formatDiagnostic(error, text));
  process.exitCode = 1;
}

/**
 * What the Nest CLI calls for an entry of `plugins`.
 *
 * @example
 * // nest-cli.json
 * { "compilerOptions": { "plugins": [{ "name": "wrapless/nest", "options": { "fallback": "warn" } }] } }
 */
export function before(options: Options = {}, program?: ts.Program): ts.TransformerFactory<ts.SourceFile> {
  return createTransform({ getProgram: () => program, printError }, checkOptions(options));
}
