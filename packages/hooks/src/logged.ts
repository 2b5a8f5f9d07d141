import {
  type Call,
  checkFlag,
  checkFunction,
  checkObject,
  type Hooks,
  isObject,
  type Members,
} from '@wrapless/runtime/internal';
import { checkOptions } from './options.ts';
import { timing } from './timed.ts';

/**
 * The options of `logged`.
 *
 * @example
 * const options: LoggedOptions = { level: 'debug', args: ({ args }) => args[0] };
 */
export interface LoggedOptions<Level extends string = 'debug' | 'info' | 'warn' | 'error'> {
  /** The logger's method for a call that succeeds: `info` unless given. One that fails goes to `error`. */
  level?: Level;
  /** Log the arguments, or what this function makes of the call. They are left out unless asked for. */
  args?: boolean | ((call: Call) => unknown);
}

/** JSON shows nothing of an `Error`, and an SDK's may hold the request, credentials and all. */
function describe(cause: unknown): unknown {
  if (!isObject(cause) || typeof cause.message !== 'string') return cause;
  return { type: cause.constructor?.name, message: cause.message, stack: cause.stack };
}

/**
 * Hooks that write one line for each call when it has ended, to pino, winston, `console` or the like.
 *
 * @example
 * instrument(client, [logged(console)]);
 */
export function logged<Logger extends { error(...args: never[]): unknown }>(
  logger: Logger,
  options: LoggedOptions<NoInfer<keyof Logger> & string> = {},
): Hooks {
  const writer: Members = checkObject(logger, "logged's logger");
  checkOptions(options, 'logged', ['level', 'args']);
  const { level = 'info', args } = options;
  for (const name of [level, 'error']) checkFunction(writer[name], `the logger's ${name}`);
  const argsOf = typeof args === 'function' ? args : checkFlag(args, 'args') && ((call: Call) => call.args);
  // Loggers in the manner of `console` have a `log`, and take the message first. The others take the fields first.
  const isMessageFirst = typeof writer.log === 'function';

  return timing(({ path, duration, outcome }, call, cause) => {
    const hasFailed = outcome === 'error';
    const message = hasFailed ? `${path} failed` : path;
    const fields = {
      path,
      duration: Math.round(duration * 1000) / 1000,
      ...(argsOf && { args: argsOf(call) }),
      ...(hasFailed && { error: describe(cause) }),
    };
    // Read each time, since a logger may replace its methods when its level is set.
    writer[hasFailed ? 'error' : level](...(isMessageFirst ? [message, fields] : [fields, message]));
  });
}
