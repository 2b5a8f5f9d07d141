import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Options } from '@wrapless/service';
import { type Build, Builder } from '../emit/builder.ts';
import { count, print } from '../output.ts';
import { Solution } from '../solution.ts';

/** Prints the faults, and returns how many of them are errors. */
export function printFaults({ faults }: Build): number {
  for (const { text } of faults) print(text.includes('\n') ? `${text}\n` : text);
  return faults.filter(({ isError }) => isError).length;
}

export function writeOutputs(outputs: Iterable<[path: string, text: string]>): void {
  for (const [path, text] of outputs) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/** `wrapless build`. Returns whether all was well. */
export function build(configPath: string, options: Options): boolean {
  const solution = new Solution(configPath, options);
  try {
    const built = new Builder(solution, false).build();
    const errors = printFaults(built);
    writeOutputs(built.outputs);
    if (errors > 0) print(`Found ${count(errors, 'error')}.${built.outputs.size > 0 ? '' : ' Nothing was written.'}`);
    return errors === 0;
  } finally {
    solution.close();
  }
}
