import { relative } from 'node:path';
import { ProjectError, type SiteReport } from '@wrapless/compiler';

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Why a command could not go on. No stack: it would only show our own frames. */
export const describeFailure = (error: unknown): string =>
  `${error instanceof ProjectError ? 'error' : 'wrapless:'} ${(error as Error).message}`;

const OUTCOMES: Record<SiteReport['outcome'], string> = {
  compiled: 'compiled',
  runtime: 'left to the runtime',
  refused: 'refused',
};

/** A line for the place and the outcome, then one for each reason. */
export function describeSite(fileName: string, site: SiteReport): string[] {
  const { line, column, api, typeName, outcome, findings } = site;
  return [
    `${relative('', fileName)}:${line}:${column} ${api}${typeName ? `<${typeName}>` : ''}: ${OUTCOMES[outcome]}`,
    ...findings.map(({ code, cause, mend }) => `  ${code}: ${cause} ${mend}`),
  ];
}
