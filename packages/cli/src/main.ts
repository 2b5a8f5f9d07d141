import { ownVersion } from '@wrapless/service';
import { type Invocation, parseArguments, UsageError } from './arguments.ts';
import { build } from './commands/build.ts';
import { check } from './commands/check.ts';
import { explain } from './commands/explain.ts';
import { HELP } from './help.ts';
import { describeFailure, print } from './output.ts';
import { findConfig } from './solution.ts';
import { watch } from './watch/watch.ts';

/** Resolves to whether all was well. */
async function run({ command, operand, project, options, flags }: Invocation): Promise<boolean> {
  if (command === 'help' || command === 'version') {
    print(command === 'help' ? HELP : ownVersion());
    return true;
  }
  if (command === 'explain')
    return explain(operand, { ...options, tsconfig: project && findConfig(project) }, flags.has('passes'));
  if (command === 'check') return check(findConfig(project), options, flags.has('json'));
  return (flags.has('watch') ? watch : build)(findConfig(project), options);
}

/** Runs a command line, and resolves to the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return (await run(parseArguments(args))) ? 0 : 1;
  } catch (error) {
    const isUsage = error instanceof UsageError;
    console.error(isUsage ? `wrapless: ${error.message}\nRun \`wrapless --help\` for usage.` : describeFailure(error));
    return isUsage ? 2 : 1;
  }
}
