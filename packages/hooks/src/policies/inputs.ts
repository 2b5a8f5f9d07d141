// What in the arguments of a call forbids another attempt.
import { hasMethod, type Members, peek } from '@wrapless/runtime/internal';
import { isData, membersIn } from './members.ts';
import { isWritable, type Use, useOf } from './one-shots.ts';
import { isSignal } from './signals.ts';

/** Every call pays for the first look, so that one is short. The look before a second attempt is thorough. */
const MOST_AT_FIRST = 200;
/** An instance, such as an SDK's command, holds its input. Further in are the workings of connections and clients. */
const MOST_INSTANCES = 2;

interface Found {
  signals: AbortSignal[];
  uses: Map<object, Use>;
}

/** Breadth first, so that a limit cuts off the rows of a large argument, and not the options after it. */
function look(args: readonly unknown[], limit: number): Found {
  const found: Found = { signals: [], uses: new Map() };
  const instancesAbove = new Map<Members, number>([[args, 0]]);
  function visit(value: Members, above: number): void {
    if (isSignal(value)) return void found.signals.push(value);
    const use = useOf(value);
    if (use) found.uses.set(value, use);
    if (use) return void (isSignal(peek(value, 'signal')) && found.signals.push(value.signal));
    const isInstance = !isData(value);
    // An emitter is a service of some kind, unless it is itself what was passed.
    if (isInstance && (above >= MOST_INSTANCES || (hasMethod(value, 'on') && !args.includes(value)))) return;
    let count = 0;
    for (const member of membersIn(value, isInstance)) {
      if (++count > limit) break;
      if (member && typeof member === 'object' && !instancesAbove.has(member))
        instancesAbove.set(member, above + Number(isInstance));
    }
  }
  let visited = 0;
  for (const [value, above] of instancesAbove) {
    if (++visited > limit) break;
    try {
      visit(value, above);
    } catch {
      // A Proxy that refuses unknown names is neither a stream nor a signal.
    }
  }
  return found;
}

export class Inputs {
  readonly #args: (readonly unknown[])[] = [];
  readonly #uses = new Map<object, Use>();
  /** Those of the caller. */
  readonly signals: AbortSignal[] = [];

  add(args: readonly unknown[]): void {
    const { signals, uses } = look(args, MOST_AT_FIRST);
    this.#args.push(args);
    this.signals.push(...signals);
    for (const [value, use] of uses) this.#uses.set(value, use);
  }

  /**
   * Whether the caller has aborted, or an attempt has taken what the next would need. One that still runs may yet.
   * A stream that had ended before the call, as a request in a context has, is the same for each attempt.
   */
  forbidRetry(isRunning: boolean): boolean {
    const looks = this.#args.map((args) => look(args, Number.POSITIVE_INFINITY));
    if ([this, ...looks].some(({ signals }) => signals.some(({ aborted }) => aborted))) return true;
    return [...this.#uses.keys(), ...looks.flatMap(({ uses }) => [...uses.keys()])].some((value: Members) => {
      const before = this.#uses.get(value);
      if (before === 'ended') return false;
      // An attempt may have written to it, and then ended it.
      if (before === 'unknown' || (!before && isWritable(value))) return true;
      return isRunning || useOf(value) !== 'unread';
    });
  }
}
