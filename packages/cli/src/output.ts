import { relative } from 'node:path';
import { type Finding, ProjectError, type SiteReport } from '@wrapless/compiler';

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

const HOOK_OUTCOMES: Record<SiteReport['hooks'][number]['outcome'], string> = {
  inlined: 'inlined',
  closure: 'not inlined, but called directly',
  specialised: 'not inlined, but its hooks are called directly',
  general: 'not inlined, and read when wrapping',
};

const describeReason = ({ code, cause, mend }: Finding): string => `${code}: ${cause} ${mend}`;

/** A line for the place and the outcome, then one for each reason, and then the same for each hook. */
export function describeSite(fileName: string, site: SiteReport): string[] {
  const { line, column, api, typeName, outcome, findings, hooks } = site;
  return [
    `${relative('', fileName)}:${line}:${column} ${api}${typeName ? `<${typeName}>` : ''}: ${OUTCOMES[outcome]}`,
    ...findings.map((each) => `  ${describeReason(each)}`),
    ...hooks.flatMap(({ name, line, outcome, reason }) => [
      `  ${name}, line ${line}: ${HOOK_OUTCOMES[outcome]}`,
      ...(reason ? [`    ${describeReason(reason)}`] : []),
    ]),
  ];
}
