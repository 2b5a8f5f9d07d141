import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { formatDiagnostic, type Options } from '@wrapless/build';
import type { Fault, Stage } from '../engine/engine.ts';
import { count, print } from '../output.ts';
import { type CompiledProject, distinct, Solution } from '../solution.ts';

export interface Build {
  /** The files to write. None after an error of ours. */
  outputs: Map<string, string>;
  faults: Fault[];
  /** The files that were read. */
  inputs: string[];
}

const hasError = (faults: Fault[]): boolean => faults.some(({ isError }) => isError);

/** As in `tsc`, the first stage with a fault hides the later ones. */
function checkTypes({ program, config: { options } }: CompiledProject): Fault[] {
  const stages: Stage[] = ['syntax', 'options', 'types'];
  // Otherwise emit reports them.
  if (options.noEmit && (options.declaration || options.composite)) stages.push('declarations');
  for (const stage of stages) {
    const faults = program.faults(stage);
    if (faults.length > 0) return faults;
  }
  return [];
}

function buildProject(project: CompiledProject): Build & { isRefused: boolean } {
  const { program, files, config } = project;
  const { noEmit, noEmitOnError } = config.options;
  const ours = files.flatMap(({ diagnostics, text }) =>
    diagnostics.map((each) => ({ text: formatDiagnostic(each, text), isError: each.severity === 'error' })),
  );
  const isRefused = hasError(ours);
  const faults = [...checkTypes(project), ...ours];
  const isHeldBack = (): boolean => isRefused || !!noEmit || (!!noEmitOnError && hasError(faults));
  const emitted = isHeldBack() ? undefined : program.emit(files.filter(({ edits }) => edits.length > 0));
  faults.push(...(emitted?.faults ?? []));
  return {
    outputs: emitted && !isHeldBack() ? emitted.outputs : new Map(),
    faults,
    inputs: program.inputs(),
    isRefused,
  };
}

/** Builds every project in memory, so that an error in the last one leaves no output of the first. */
export function buildSolution(solution: Solution): Build {
  const builds = solution.map(buildProject);
  const isRefused = builds.some((each) => each.isRefused);
  return {
    outputs: new Map(isRefused ? [] : builds.flatMap(({ outputs }) => [...outputs])),
    faults: distinct(
      builds.flatMap(({ faults }) => faults),
      ({ text }) => text,
    ),
    inputs: builds.flatMap(({ inputs }) => inputs),
  };
}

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
    const built = buildSolution(solution);
    const errors = printFaults(built);
    writeOutputs(built.outputs);
    if (errors > 0) print(`Found ${count(errors, 'error')}.${built.outputs.size > 0 ? '' : ' Nothing was written.'}`);
    return errors === 0;
  } finally {
    solution.close();
  }
}
