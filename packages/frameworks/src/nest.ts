import { checkOptions } from '@wrapless/build';
import type { Options } from '@wrapless/build/options';
import { createTransform } from '@wrapless/transformer/transform';
import type ts from 'typescript';

export type { Options };

/** Not in TypeScript's declarations. What a transformer adds here comes back among the diagnostics of the emit. */
type Context = ts.TransformationContext & { addDiagnostic?: (diagnostic: ts.Diagnostic) => void };

/**
 * What the Nest CLI calls for an entry of `plugins`.
 *
 * @example
 * // nest-cli.json
 * { "compilerOptions": { "plugins": [{ "name": "wrapless/nest", "options": { "fallback": "warn" } }] } }
 */
export function before(options: Options = {}, program?: ts.Program): ts.TransformerFactory<ts.SourceFile> {
  const checked = checkOptions(options);
  // A throw would end `nest start --watch`, where a diagnostic lets it wait for the mend.
  return (context: Context) =>
    createTransform({ getProgram: () => program, addDiagnostic: context.addDiagnostic }, checked)(context);
}
