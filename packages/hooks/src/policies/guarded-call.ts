// One call under a policy: its attempts, the ones that it refuses, and the verdict that the caller gets.
import { type Call, defineHidden, isObject, refuse } from '@wrapless/runtime/internal';
import { Attempt, type Step } from './attempt.ts';
import { keepingContext } from './context.ts';
import { Inputs } from './inputs.ts';
import { linkSignals, signalIn } from './signals.ts';

/** What a policy gets in place of the value of an attempt that was not made. */
const REFUSED = Symbol('refused');

export interface Guard {
  /** `halt` is for a policy that `halts`. */
  run(work: (context?: unknown) => Promise<unknown>, halt: AbortSignal | undefined): PromiseLike<unknown>;
  /** Whether the policy takes a signal, and makes no further attempt once that is aborted. */
  halts: boolean;
  signal: ((call: Call, signal: AbortSignal) => unknown) | undefined;
  release: ((result: unknown, call: Call) => void) | undefined;
}

export class GuardedCall {
  readonly attempts: Attempt[] = [];
  readonly steps: Step[] = [];
  readonly inputs = new Inputs();
  /** The attempt whose value the caller got. */
  winner: Attempt | undefined;
  isOver = false;
  readonly verdict: Promise<unknown>;

  readonly #guard: Guard;
  readonly #call: Call;
  readonly #next: (args?: readonly unknown[]) => unknown;
  readonly #halt: AbortController | undefined;
  /** A signal that was aborted before the call is the method's own to refuse, with its own error. */
  readonly #liveSignals: AbortSignal[];
  readonly #succeeded: Attempt[] = [];
  #deliver!: (hasFailed: boolean, result: unknown) => void;
  /** The policy has been told to halt, so its own error only says that. */
  #isHalted = false;
  #isStopped = false;

  constructor(guard: Guard, call: Call, next: (args?: readonly unknown[]) => unknown, onEnd: () => void) {
    [this.#guard, this.#call, this.#next] = [guard, call, next];
    this.#halt = guard.halts ? new AbortController() : undefined;
    this.inputs.add(call.args);
    this.#liveSignals = this.inputs.signals.filter(({ aborted }) => !aborted);
    this.verdict = new Promise((resolve, reject) => {
      this.#deliver = (hasFailed, result) => (hasFailed ? reject : resolve)(result);
    });
    void this.#askPolicy().then(onEnd);
  }

  get latest(): Attempt | undefined {
    return this.attempts.at(-1);
  }

  /** Lets no further attempt start. */
  stop(): void {
    this.#isStopped = true;
  }

  async #askPolicy(): Promise<void> {
    try {
      const value = await keepingContext((resume) =>
        this.#guard.run((context) => resume(async () => this.#work(context)), this.#halt?.signal),
      );
      this.#end(value === REFUSED, value === REFUSED ? this.latest?.result : value);
    } catch (cause) {
      this.#end(true, this.#isHalted && this.latest?.state === 'failed' ? this.latest.result : cause);
    }
  }

  #work(context: unknown): Promise<unknown> {
    const { latest } = this;
    if (!latest) {
      const aborted = this.#liveSignals.find((signal) => signal.aborted);
      if (aborted || this.#isStopped) throw (aborted ?? AbortSignal.abort()).reason;
    } else if (this.#isFinal()) {
      return this.#refuse(latest);
    }
    const link = this.#guard.signal && linkSignals(signalIn(context), this.inputs.signals);
    const invoke = (): unknown => (link ? this.#next(this.#argumentsWith(link.signal)) : this.#next());
    const attempt = new Attempt(invoke, this.steps, link);
    this.attempts.push(attempt);
    return attempt.ended.then(
      (value) => {
        this.#succeeded.push(attempt);
        if (this.isOver) this.#release(attempt);
        return value;
      },
      (cause) => {
        // A policy that halts before it hears of the failure asks for no further attempt, and still runs its fallback.
        // It gets no event yet, on which a timeout would put an error of its own in place of this one.
        if (this.#halt && !this.isOver && this.#isFinal()) defineHidden(this.#halt.signal, 'aborted', true);
        throw cause;
      },
    );
  }

  /** Whether no further attempt may start. */
  #isFinal(): boolean {
    return this.#isStopped || this.inputs.forbidRetry(this.attempts.some(({ state }) => state === 'running'));
  }

  #argumentsWith(signal: AbortSignal): readonly unknown[] {
    const args = this.#guard.signal?.(this.#call, signal);
    return Array.isArray(args) ? args : refuse("the result of through's signal", 'an array of arguments', args);
  }

  /**
   * The caller gets the outcome of the last real attempt, which may be yet to come. The policy gets no failure, since a
   * circuit breaker would count one, and a retry would go on.
   */
  async #refuse(latest: Attempt): Promise<unknown> {
    try {
      return await latest.ended;
    } catch (cause) {
      if (!this.#halt) this.#end(true, cause);
      this.#isHalted = true;
      this.#halt?.abort();
      return REFUSED;
    }
  }

  #end(hasFailed: boolean, result: unknown): void {
    if (this.isOver) return;
    this.isOver = true;
    // A policy may hand on something else than it got, and is then taken to have used the last value.
    const used = this.#succeeded.findLast((each) => Object.is(each.result, result)) ?? this.#succeeded.at(-1);
    this.winner = hasFailed ? undefined : used;
    this.#deliver(hasFailed, result);
    // Whoever passes a signal on wants the work stopped, and so too the attempts that a queue or a retry has yet to start.
    if (hasFailed && this.#guard.signal) this.stop();
    for (const { state, link } of this.attempts) {
      if (state === 'running' && (hasFailed || this.winner)) link?.abort(hasFailed ? result : undefined);
    }
    for (const attempt of this.#succeeded) this.#release(attempt);
  }

  /** A method may give one and the same object to each attempt. */
  #release(attempt: Attempt): void {
    const { result } = attempt;
    const first = [this.winner, ...this.#succeeded].find((each) => each?.result === result);
    if (attempt !== this.winner && (!isObject(result) || first === attempt)) this.#guard.release?.(result, this.#call);
  }
}
