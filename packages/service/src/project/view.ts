import { isJavaScript } from '@wrapless/compiler';
import { hashOf } from '../cache/hash.ts';
import type { Shelf } from '../cache/shelf.ts';
import type { Disk } from '../disk/disk.ts';
import { Inputs, type IsCode } from '../disk/inputs.ts';
import type { Config, Program } from '../typescript/toolchain.ts';
import { ImportGraph } from './import-graph.ts';
import { type StoredSurvey, Survey } from './survey.ts';

export const codeIn =
  ({ options }: Config): IsCode =>
  (name) =>
    /\.([cm]?ts|tsx)$/.test(name) || (!!(options.allowJs ?? options.checkJs) && isJavaScript(name));

/**
 * A program as the disk now has it. What is known of it comes from the cache where that holds, and the program
 * itself is made only when its checker is wanted.
 */
export class View {
  #inputs: Inputs;
  #survey: Survey | undefined;
  #program: Program | undefined;
  /** Out of date. While it lives, the next program shares its syntax trees. */
  #retired: Program | undefined;
  readonly #edited = new Set<string>();
  #graph = new ImportGraph(() => this.program);
  #sharedDigest: string | undefined;
  #diskVersion: number;
  /** Counts the changes that concern this program. */
  revision = 0;

  constructor(
    readonly disk: Disk,
    readonly shelf: Shelf,
    readonly config: Config,
    /** Stands for all that the program is made from, but for what it reads from the disk. */
    readonly key: string,
    readonly open: (inputs: Inputs) => Program,
  ) {
    this.#inputs = new Inputs(disk);
    this.#diskVersion = disk.version;
  }

  /** Takes in the changes that the disk has found. */
  catchUp(): void {
    if (this.#diskVersion === this.disk.version) return;
    this.#diskVersion = this.disk.version;
    const { edited, isRelinked, isMoved } = this.#inputs.catchUp(codeIn(this.config));
    if (!isMoved && edited.length === 0) return;
    this.revision++;
    this.#sharedDigest = undefined;
    if (isMoved || (isRelinked && !this.#program)) this.#startOver();
    else if (this.#program) for (const file of edited) this.#edited.add(file);
    if (!isRelinked) return;
    this.#survey = undefined;
    this.#graph.forget(edited);
  }

  /** All that was asked of the disk for this program. */
  get inputs(): Inputs {
    return this.#inputs;
  }

  get graph(): ImportGraph {
    return this.#graph;
  }

  get program(): Program {
    const before = this.#program ?? this.#retired;
    if (!this.#program) this.#program = this.open(this.#inputs);
    else if (this.#edited.size > 0) this.#program = this.#program.withEdits([...this.#edited]);
    this.#edited.clear();
    this.#retired = undefined;
    if (before !== this.#program) before?.dispose();
    return this.#program;
  }

  get survey(): Survey {
    return (this.#survey ??= this.#restoreSurvey() ?? this.#takeSurvey());
  }

  /** Stands for the texts of some files of the program. */
  digestOf(fileNames: readonly string[]): string {
    return hashOf(fileNames.map((file) => this.#inputs.facts.get(file)?.hash).join());
  }

  /** Stands for the global files and all that they import. */
  get sharedDigest(): string {
    const { shared } = this.survey;
    return (this.#sharedDigest ??= hashOf([shared.map(this.shelf.root.relative), this.digestOf(shared)]));
  }

  /** The files that were read and are no modules: manifests, and the tsconfig files of referenced projects. */
  get settings(): string[] {
    const { survey } = this;
    return [...this.#inputs.facts].flatMap(([path, { hash }]) => (hash && !survey.has(path) ? path : [])).sort();
  }

  /** Takes the place of the view of an earlier tsconfig. */
  succeed(before: View): void {
    this.#retired = before.#program ?? before.#retired;
  }

  dispose(): void {
    this.#program?.dispose();
    this.#retired?.dispose();
  }

  #startOver(): void {
    this.#retired ??= this.#program;
    this.#program = undefined;
    this.#survey = undefined;
    this.#inputs = new Inputs(this.disk);
    this.#graph = new ImportGraph(() => this.program);
  }

  #restoreSurvey(): Survey | undefined {
    const { shelf } = this;
    const stored = this.#program ? undefined : shelf.get<StoredSurvey>(['survey', this.key]);
    if (!stored) return undefined;
    const inputs = Inputs.restore(this.disk, stored.inputs, shelf.root);
    if (!inputs) return undefined;
    const { isMoved, isRelinked } = inputs.catchUp(codeIn(this.config));
    if (isMoved || isRelinked) return undefined;
    const survey = Survey.restore(stored, shelf.root);
    this.#inputs = inputs;
    if (inputs.hasOldStamps) shelf.set(['survey', this.key], () => survey.store(inputs, shelf.root));
    return survey;
  }

  #takeSurvey(): Survey {
    const { shelf } = this;
    const survey = Survey.take(this.key, this.program.fileNames(), this.#graph.shared, this.#inputs, shelf.root);
    shelf.set(['survey', this.key], () => survey.store(this.#inputs, shelf.root));
    return survey;
  }
}
