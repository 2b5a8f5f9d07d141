import { relative } from 'node:path';
import type { Diagnostic } from '@wrapless/compiler/diagnostics';
import { load } from './load.cts';

/** The code, the cause and the mend, for a host that shows the place itself. */
export const messageOf = ({ code, cause, mend }: Pick<Diagnostic, 'code' | 'cause' | 'mend'>): string =>
  `${code}: ${code.startsWith('WL2') ? 'Left to the runtime. ' : ''}${cause} ${mend}`;

/**
 * The place and the message, then the line itself if the file's `text` is given.
 *
 * @example
 * for (const each of result.diagnostics) console.log(formatDiagnostic(each, text));
 */
export function formatDiagnostic(diagnostic: Diagnostic, text?: string): string {
  const { fileName, line, column, severity, start, end } = diagnostic;
  const heading = `${relative('', fileName)}:${line}:${column} - ${severity} ${messageOf(diagnostic)}`;
  if (text === undefined || start === end) return heading;
  const { codeFrameColumns }: typeof import('@babel/code-frame') = load('@babel/code-frame');
  const width = text.slice(start, end).split(/[\r\n]/, 1)[0]?.length ?? 0;
  const place = { start: { line, column }, end: { line, column: column + width } };
  return `${heading}\n${codeFrameColumns(text, place, { linesAbove: 1, linesBelow: 1 })}`;
}

/**
 * Passes each warning to `warn`, and throws the errors as one, with no stack: it would only show our own frames.
 *
 * @example
 * reportDiagnostics(result.diagnostics, text, (warning) => logger.warn(warning));
 */
export function reportDiagnostics(
  diagnostics: readonly Diagnostic[],
  text: string,
  warn: (message: string) => void = console.warn,
): void {
  const formatted = (severity: string): string[] =>
    diagnostics.filter((each) => each.severity === severity).map((each) => formatDiagnostic(each, text));
  for (const warning of formatted('warning')) warn(warning);
  const errors = formatted('error');
  if (errors.length === 0) return;
  const error = new Error(errors.join('\n\n'));
  error.stack = error.message;
  throw error;
}
