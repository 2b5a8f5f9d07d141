import type { Diagnostic } from '@wrapless/compiler';
import { formatDiagnostic, messageOf, reportDiagnostics } from '@wrapless/service';
import type ts from 'typescript';

/** What ts-patch passes beside the program. Other hosts pass nothing. */
export interface Extras {
  ts?: typeof ts;
  addDiagnostic?: (diagnostic: ts.Diagnostic) => unknown;
  removeDiagnostic?: (index: number) => void;
  diagnostics?: readonly ts.Diagnostic[];
}

export interface Reporter extends Extras {
  /** For a host that takes no diagnostics, and that a throw would end. */
  printError?(error: Diagnostic, text: string): void;
}

const reported = new WeakSet<ts.Diagnostic>();

/**
 * ts-patch adds all of a program's diagnostics to the result of every emit. The builder emits file by file,
 * and would keep one file's error with each later file, even after it is mended.
 */
export function withdrawReported({ diagnostics = [], removeDiagnostic }: Extras): void {
  for (let index = diagnostics.length - 1; index >= 0; index--)
    if (reported.has(diagnostics[index] as ts.Diagnostic)) removeDiagnostic?.(index);
}

/** Hands errors to the host, or throws them. Warnings are printed: ts-patch fails the build for any diagnostic. */
export function report(
  typescript: typeof ts,
  file: ts.SourceFile,
  diagnostics: Diagnostic[],
  { addDiagnostic, printError }: Reporter,
): void {
  reportDiagnostics(
    diagnostics.filter(({ severity }) => severity === 'warning' || !(addDiagnostic || printError)),
    file.text,
  );
  for (const each of diagnostics.filter(({ severity }) => severity === 'error')) {
    const { start, end, code } = each;
    const diagnostic = {
      category: typescript.DiagnosticCategory.Error,
      code: Number(code.replace('WL', '99')),
      file,
      start,
      length: end - start,
      messageText: messageOf(each),
    };
    reported.add(diagnostic);
    addDiagnostic?.(diagnostic);
    printError?.(each, file.text);
  }
}

/** ts-patch writes a file whatever its errors, even under `noEmitOnError`. This makes it throw them when loaded. */
export function refusing(typescript: typeof ts, file: ts.SourceFile, errors: Diagnostic[]): ts.SourceFile {
  const { factory } = typescript;
  const message = ['This file failed to compile.', ...errors.map((each) => formatDiagnostic(each))].join('\n');
  const error = factory.createNewExpression(
    factory.createPropertyAccessExpression(factory.createIdentifier('globalThis'), 'Error'),
    undefined,
    [factory.createStringLiteral(`wrapless: ${message}`)],
  );
  const statements = [...file.statements];
  const first = statements.findIndex(
    (each) => !typescript.isExpressionStatement(each) || !typescript.isStringLiteral(each.expression),
  );
  statements.splice(Math.max(first, 0), 0, factory.createThrowStatement(error));
  return factory.updateSourceFile(file, typescript.setTextRange(factory.createNodeArray(statements), file.statements));
}
