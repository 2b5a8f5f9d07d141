import { Compiler } from '../compiler.ts';
import type { Examined } from '../examined.ts';
import type { Options } from '../options.ts';
import { CheckerWanted } from '../project/workspace.ts';
import { Thread } from './thread.ts';

/**
 * The build service for a host that can await. The checker runs in a thread of its own, so the host goes on with
 * other files meanwhile. What needs no checker is answered here, and so is everything if the thread fails.
 */
export class ThreadedCompiler {
  readonly #here: Compiler;
  #thread: Thread | undefined;
  #hasScouted = false;
  /** How often the host has told of changes. */
  #notices = 0;

  constructor(readonly options: Options) {
    this.#here = new Compiler(options);
    // Their threads lack the pipes that TypeScript 7 needs.
    this.#here.workspace.mayStartChecker = 'bun' in process.versions || 'deno' in process.versions;
  }

  mayCompile(path: string, text: string): boolean {
    return this.#here.mayCompile(path, text);
  }

  /** It is a promise only if the thread is asked. */
  examine(path: string, text: string): Examined | Promise<Examined> {
    this.#scout(path, text);
    const known = this.#examineHere(path, text);
    if (known) return known;
    const [thread, notices] = [this.#start(), this.#notices];
    if (!thread) return this.#examineAlone(path, text);
    return thread.examine(path, text).then((examined) => {
      // A watcher could not tie a change to a file that it had no answer for, and this answer may be from before it.
      if (notices !== this.#notices && thread === this.#thread) return this.examineNow(path, text);
      return examined ?? this.#examineAlone(path, text);
    });
  }

  /** As `examine`, for a caller that cannot await. */
  examineNow(path: string, text: string): Examined {
    return this.#examineHere(path, text) ?? this.#start()?.examineNow(path, text) ?? this.#examineAlone(path, text);
  }

  expectChanges(): void {
    this.#notices++;
    this.#here.expectChanges();
    this.#thread?.expectChanges();
  }

  /** Ends the checker. A later file starts a new one. */
  close(): void {
    this.#here.close();
    this.#thread?.close();
    this.#thread = undefined;
  }

  /** Starts the checker as soon as a file's imports lead to a call site, which the host may reach much later. */
  #scout(path: string, text: string): void {
    if (this.#hasScouted || this.#thread || this.#here.workspace.mayStartChecker) return;
    const site = this.#here.callSiteBehind(path, text);
    this.#hasScouted = !!site;
    if (site && !this.#examineHere(site.path, site.text)) this.#start()?.prepare(site.path, site.text);
  }

  #examineHere(path: string, text: string): Examined | undefined {
    // An idle thread gets the file at once, or a rebuild would have both of us look at the whole disk.
    if (this.#thread && !this.#thread.hasFailed && !this.#thread.isBusy) return undefined;
    try {
      return this.#here.examine(path, text);
    } catch (error) {
      if (error instanceof CheckerWanted) return undefined;
      throw error;
    }
  }

  #examineAlone(path: string, text: string): Examined {
    this.#here.workspace.mayStartChecker = true;
    return this.#here.examine(path, text);
  }

  #start(): Thread | undefined {
    if (this.#thread?.hasFailed) return undefined;
    try {
      return (this.#thread ??= new Thread(this.options));
    } catch {
      // Node's permission model can forbid threads.
      return undefined;
    }
  }
}
