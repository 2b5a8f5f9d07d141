import { dirname } from 'node:path';
import { foldersAbove } from '@wrapless/compiler';
import type { Solution } from '../solution.ts';

/** The state of the disk that the last build rests on. */
export class Baseline {
  #state: unknown[] | undefined;

  constructor(readonly solution: Solution) {}

  /** Looks at the disk, and says whether anything that a build reads has changed since `settle`. */
  isStale(): boolean {
    this.solution.workspace.disk.refresh();
    const now = this.#readState();
    return now.length !== this.#state?.length || now.some((each, index) => each !== this.#state?.[index]);
  }

  /** After a build. The files that it wrote, and the folders made for them, are no news. */
  settle(written: readonly string[]): void {
    const { disk } = this.solution.workspace;
    const known = new Set(disk.paths());
    const made = new Set(written.flatMap(foldersAbove).filter((folder) => known.has(folder) && !disk.kindOf(folder)));
    disk.refresh([...written, ...made]);
    this.#state = this.#readState();
  }

  /** The folders where a change to something that was read, or looked for, shows. */
  folders(): Set<string> {
    const { disk } = this.solution.workspace;
    const folders = new Set<string>();
    for (const path of [...disk.paths()]) {
      let folder = disk.kindOf(path) === 'folder' ? path : dirname(path);
      while (!disk.kindOf(folder) && folder !== dirname(folder)) folder = dirname(folder);
      folders.add(folder);
    }
    return folders;
  }

  #readState(): unknown[] {
    try {
      // The survey is what makes a program that has been dropped look at the disk again.
      return this.solution.visit(({ base }) => [base, base.revision, base.survey.id]).flat();
    } catch (error) {
      return [(error as Error).message];
    }
  }
}
