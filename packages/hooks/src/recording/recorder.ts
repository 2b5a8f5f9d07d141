// The options by which `traced` and `logged` are told what to record.
import { type Call, checkFunction, refuse } from '@wrapless/runtime/internal';
import type { Shield } from '../observer-errors.ts';

export interface RecordingOptions {
  /** Record the arguments, or what this function makes of the call, as it starts. They are left out unless asked for. */
  args?: boolean | ((call: Call) => unknown);
  /** Gives what to record in place of what was thrown. The caller still gets the original. */
  error?: (error: unknown, call: Call) => unknown;
}

export interface Recorder {
  /** Gives `undefined` if no arguments are to be recorded. */
  args<R>(call: Call, copy: (picked: unknown) => R): R | undefined;
  /** Gives `undefined` if no more than the fact of the failure is to be recorded. */
  error<R>(thrown: unknown, call: Call, describe: (shown: unknown, isChosen: boolean) => R): R | undefined;
}

/** Where a function fails, nothing is recorded in its place: it may be there to keep a secret out. */
export function recorderFor({ args = false, error }: RecordingOptions, shield: Shield): Recorder {
  if (typeof args !== 'boolean' && typeof args !== 'function') refuse('args', 'true, false or a function', args);
  if (error !== undefined) checkFunction(error, 'error');
  return {
    args(call, copy) {
      if (!args) return undefined;
      const picked = args === true ? call.args : shield('args option', () => args(call));
      return picked === undefined ? undefined : shield('args option', () => copy(picked));
    },
    error(thrown, call, describe) {
      if (!error) return describe(thrown, false);
      const chosen = shield('error option', () => error(thrown, call));
      // What is handed back untouched is no choice to record all of it.
      return chosen === undefined ? undefined : shield('error option', () => describe(chosen, chosen !== thrown));
    },
  };
}
