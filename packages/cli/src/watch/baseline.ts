import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { filesAbove, Stamps } from '@wrapless/build';
import type { Config } from '../engine/engine.ts';
import type { Solution } from '../solution.ts';
import { readTree } from './tree.ts';

/** A package's folder comes before its files. npm, pnpm and Yarn write one of these when all are in place. */
const RECEIPTS = ['.package-lock.json', '.modules.yaml', '.yarn-integrity', '.yarn-state.yml'];

/** The state of the disk that one build rests on. It is begun before the build, to catch changes made during it. */
export class Baseline {
  readonly #startedAt = Date.now();
  readonly #stamps = new Stamps();
  readonly #configs: readonly Config[];
  readonly #entriesBefore: string[];
  #entriesAfter: string[] = [];
  #inputs: string[] = [];
  #wasOvertaken = false;

  /** `outputs` are all the files that we have written, which are no news. */
  constructor(
    readonly solution: Solution,
    readonly outputs: ReadonlySet<string>,
  ) {
    this.#configs = solution.configs;
    this.#entriesBefore = readTree(solution.root, this.#configs).entries;
  }

  /** Notes what the build has read. One that failed cannot say, and then any JSON file may be the cause. */
  finish(inputs: string[] | undefined, earlier: Baseline | undefined): void {
    const { root, configs } = this.solution;
    this.#entriesAfter = readTree(root, configs).entries;
    const settings = this.#entriesAfter.filter((path) => path.endsWith(inputs ? '/package.json' : '.json'));
    const read = inputs ?? (earlier ? earlier.#inputs : []);
    const receipts = filesAbove(root, 'node_modules').flatMap((folder) => RECEIPTS.map((name) => `${folder}/${name}`));
    const manifests = [...filesAbove(root, 'package.json'), ...receipts];
    const paths = [root, ...configs.map(({ path }) => path), ...manifests, ...settings, ...read];
    this.#inputs = [...new Set(paths)].filter((path) => !this.outputs.has(path));
    this.#stamps.note(this.#inputs, this.#startedAt);
    const hasMoved = !this.#isSame(this.#entriesBefore, readTree(root, this.#configs).entries);
    this.#wasOvertaken = hasMoved || !!inputs?.some((path) => !existsSync(path));
  }

  folders(): Set<string> {
    const { root, configs } = this.solution;
    return new Set([...readTree(root, configs).folders, ...this.#inputs.map((path) => dirname(path))]);
  }

  isStale(): boolean {
    const { root, configs } = this.solution;
    return (
      this.#wasOvertaken ||
      this.#inputs.some((path) => this.#stamps.hasChanged(path)) ||
      !this.#isSame(this.#entriesAfter, readTree(root, configs).entries)
    );
  }

  #isSame(before: string[], after: string[]): boolean {
    const keyOf = (entries: string[]): string => entries.filter((path) => !this.outputs.has(path)).join('\n');
    return keyOf(before) === keyOf(after);
  }
}
