import type { MessagePort, Worker } from 'node:worker_threads';
import { Examined, type Paths } from '../examined.ts';
import { builtFolder, load } from '../load.cts';
import type { Options } from '../options.ts';
import type { Answer, Line, Request } from './protocol.ts';

/** A thread that runs out of memory tells only the event loop. A blocked host gives up after so many milliseconds. */
const PATIENCE = 60_000;

const threads = (): typeof import('node:worker_threads') => load('node:worker_threads');

/** The host's side of the checker's thread. If that fails, the answers that are awaited are `undefined`. */
export class Thread {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #answered = new Int32Array(new SharedArrayBuffer(4));
  readonly #waiting: ((examined: Examined | undefined) => void)[] = [];
  #common: Paths | undefined;
  #isPreparing = false;
  #isClosing = false;
  hasFailed = false;

  constructor(options: Options) {
    const { MessageChannel, Worker } = threads();
    const { port1, port2: port } = new MessageChannel();
    const workerData: Line = { options, port, answered: this.#answered };
    // The flags of the process would have its loaders and other preloads run again.
    const settings = { workerData, transferList: [port], execArgv: [] };
    this.#worker = new Worker(`${builtFolder}/service/src/thread/entry.cjs`, settings);
    for (const event of ['error', 'exit']) this.#worker.on(event, () => this.#abandon());
    this.#port = port1.on('message', (answer: Answer) => this.#take(answer));
    this.#port.unref();
    this.#worker.unref();
  }

  get isBusy(): boolean {
    return this.#isPreparing || this.#waiting.length > 0;
  }

  examine(path: string, text: string): Promise<Examined | undefined> {
    return new Promise((resolve) => this.#ask(path, text, resolve));
  }

  /** As `examine`, but it blocks this thread. */
  examineNow(path: string, text: string): Examined | undefined {
    const answers: (Examined | undefined)[] = [];
    this.#ask(path, text, (examined) => answers.push(examined));
    while (answers.length === 0) {
      const count = Atomics.load(this.#answered, 0);
      const received = threads().receiveMessageOnPort(this.#port);
      if (received) this.#take(received.message);
      else if (count < 0 || Atomics.wait(this.#answered, 0, count, PATIENCE) === 'timed-out') this.#abandon();
    }
    return answers[0];
  }

  /** Has the checker load the project of a file that will be asked about. */
  prepare(path: string, text: string): void {
    this.#isPreparing = true;
    this.#send({ kind: 'prepare', path, text });
  }

  expectChanges(): void {
    this.#send({ kind: 'expectChanges' });
  }

  /** Ends the thread once it has given the answers that are awaited. */
  close(): void {
    this.#isClosing = true;
    if (this.#waiting.length === 0) this.#port.close();
  }

  #abandon(): void {
    this.hasFailed = true;
    this.#port.close();
    void this.#worker.terminate();
    for (const resolve of this.#waiting.splice(0)) resolve(undefined);
  }

  #send(request: Request): void {
    this.#port.postMessage(request);
  }

  #ask(path: string, text: string, resolve: (examined: Examined | undefined) => void): void {
    this.#waiting.push(resolve);
    // Only an awaited answer keeps the process alive.
    this.#worker.ref();
    this.#send({ kind: 'examine', path, text });
  }

  #take({ compiled, own, common }: Answer): void {
    if (typeof common === 'object') this.#common = common;
    this.#isPreparing = false;
    this.#waiting.shift()?.(new Examined(compiled, { own, common: common && this.#common }));
    if (this.#waiting.length > 0) return;
    this.#worker.unref();
    if (this.#isClosing) this.close();
  }
}
