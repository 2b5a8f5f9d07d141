import { checkOptions, type Examined, type Options, optionsFrom, ThreadedCompiler } from '@wrapless/service';

/** The compiler of one build, or of a watcher and all its rebuilds. */
export class Build {
  readonly options: Options;
  #root = '';
  #isCovered = false;
  #compiler: ThreadedCompiler | undefined;

  constructor(options: Options | undefined) {
    this.options = checkOptions(options);
  }

  /** Sets the folder from which relative paths start. Bundlers name it after they have made the plugin. */
  setRoot(root = ''): void {
    if (root !== this.#root) this.close();
    this.#root = root;
  }

  /** Whether a tool measures the coverage of the output. Hooks then stay in their own place, where it counts them. */
  get isCovered(): boolean {
    return this.#isCovered;
  }

  setCovered(isCovered: boolean): void {
    if (isCovered !== this.#isCovered) this.close();
    this.#isCovered = isCovered;
  }

  mayCompile(path: string, text: string): boolean {
    return this.#open().mayCompile(path, text);
  }

  examine(path: string, text: string): Examined | Promise<Examined> {
    return this.#open().examine(path, text);
  }

  examineNow(path: string, text: string): Examined {
    return this.#open().examineNow(path, text);
  }

  /** Has the next file see every change on disk, however large the project. */
  expectChanges(): void {
    this.#compiler?.expectChanges();
  }

  /** Ends the checker. The next file starts a new one, so a plugin can serve one build after another. */
  close(): void {
    this.#compiler?.close();
    this.#compiler = undefined;
  }

  #open(): ThreadedCompiler {
    const options = this.#isCovered ? { ...this.options, inlineHooks: false } : this.options;
    this.#compiler ??= new ThreadedCompiler(optionsFrom(this.#root, options));
    return this.#compiler;
  }
}
