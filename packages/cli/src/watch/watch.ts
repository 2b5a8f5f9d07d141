import { existsSync, readFileSync } from 'node:fs';
import type { Options } from '@wrapless/build';
import { buildSolution, printFaults, writeOutputs } from '../commands/build.ts';
import { count, describeFailure, print } from '../output.ts';
import { Solution } from '../solution.ts';
import { Baseline } from './baseline.ts';
import { FolderWatcher } from './folder-watcher.ts';

const announce = (message: string): void => print(`${new Date().toLocaleTimeString()} - ${message}`);

/** A file that stays as it is wakes no one who watches the output. */
const differs = ([path, text]: [string, string]): boolean => !existsSync(path) || readFileSync(path, 'utf8') !== text;

/** Builds and reports. There are no `inputs` if the build could not be made at all. */
function rebuild(solution: Solution, written: Set<string>): { errors: number; inputs: string[] | undefined } {
  let inputs: string[] | undefined;
  try {
    const built = buildSolution(solution);
    inputs = built.inputs;
    const errors = printFaults(built);
    for (const path of built.outputs.keys()) written.add(path);
    writeOutputs([...built.outputs].filter(differs));
    return { errors, inputs };
  } catch (error) {
    print(describeFailure(error));
    return { errors: 1, inputs };
  }
}

/** `wrapless build --watch`. Every build plans every call site anew, so none can be stale. Resolves on a signal. */
export function watch(configPath: string, options: Options): Promise<boolean> {
  const solution = new Solution(configPath, options);
  const written = new Set<string>();
  let baseline: Baseline | undefined;

  // The messages are those of `tsc --watch`, which editors and scripts look for.
  function update(): void {
    // Before looking, so that a change in a new folder is either seen now or reported later.
    if (baseline) watcher.watch(baseline.folders());
    if (baseline && !baseline.isStale()) return;
    announce(
      baseline ? 'File change detected. Starting incremental compilation...' : 'Starting compilation in watch mode...',
    );
    const next = new Baseline(solution, written);
    const { errors, inputs } = rebuild(solution, written);
    next.finish(inputs, baseline);
    baseline = next;
    announce(`Found ${count(errors, 'error')}. Watching for file changes.`);
    watcher.schedule();
  }
  const watcher = new FolderWatcher(update);

  return new Promise((resolve) => {
    function stop(): void {
      watcher.close();
      solution.close();
      resolve(true);
    }
    process.once('SIGINT', stop).once('SIGTERM', stop);
    update();
  });
}
