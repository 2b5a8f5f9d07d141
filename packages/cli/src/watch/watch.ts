import { existsSync, readFileSync } from 'node:fs';
import type { Options } from '@wrapless/service';
import { printFaults, writeOutputs } from '../commands/build.ts';
import { Builder } from '../emit/builder.ts';
import { count, describeFailure, print } from '../output.ts';
import { Solution } from '../solution.ts';
import { Baseline } from './baseline.ts';
import { FolderWatcher } from './folder-watcher.ts';

const announce = (message: string): void => print(`${new Date().toLocaleTimeString()} - ${message}`);

/** A file that stays as it is wakes no one who watches the output. */
const differs = ([path, text]: [string, string]): boolean => !existsSync(path) || readFileSync(path, 'utf8') !== text;

/** Builds and reports. Gives the number of errors, and the files that were written. */
function rebuild(builder: Builder): { errors: number; written: string[] } {
  try {
    const built = builder.build();
    const errors = printFaults(built);
    const outputs = [...built.outputs].filter(differs);
    writeOutputs(outputs);
    return { errors, written: outputs.map(([path]) => path) };
  } catch (error) {
    print(describeFailure(error));
    return { errors: 1, written: [] };
  }
}

/** `wrapless build --watch`. Resolves on a signal. */
export function watch(configPath: string, options: Options): Promise<boolean> {
  const solution = new Solution(configPath, options);
  const builder = new Builder(solution, true);
  const baseline = new Baseline(solution);
  let isFirst = true;

  // The messages are those of `tsc --watch`, which editors and scripts look for.
  function update(): void {
    // Before looking, so that a change in a new folder is either seen now or reported later.
    const folders = baseline.folders();
    watcher.watch(folders);
    if (!isFirst && !baseline.isStale()) {
      // A new folder with no code in it yet has to be watched too.
      if (baseline.folders().size !== folders.size) watcher.schedule();
      return;
    }
    announce(
      isFirst ? 'Starting compilation in watch mode...' : 'File change detected. Starting incremental compilation...',
    );
    isFirst = false;
    const { errors, written } = rebuild(builder);
    baseline.settle(written);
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
