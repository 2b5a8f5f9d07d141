import { checkFunction, checkObject, isObject, type Members, type Observation } from '@wrapless/runtime/internal';
import { shieldFor } from './observer-errors.ts';
import { observing, type Reporting } from './observing.ts';
import { checkOptions } from './options.ts';
import { argumentsAsData, asData } from './recording/arguments.ts';
import { describeError, isError } from './recording/errors.ts';
import { type RecordingOptions, recorderFor } from './recording/recorder.ts';
import { startTiming } from './timed.ts';

/**
 * The options of `logged`.
 *
 * @example
 * const options: LoggedOptions = { level: 'debug', args: ({ args }) => args[0] };
 */
export interface LoggedOptions<LogLevel extends string = 'debug' | 'info' | 'warn' | 'error'> extends RecordingOptions {
  /** The logger's method for a call that succeeds: by default, `info`. A call that fails is logged with `error`. */
  level?: LogLevel;
}

/** The arguments with which a logger takes a message and its fields. */
function lineFor(logger: Members, message: string, fields: object): unknown[] {
  // Loggers in the manner of `console` have a `log`. So has a pino with a level of that name.
  if (typeof logger.log !== 'function' || isObject(logger.levels?.values)) return [fields, message];
  if (!message.includes('%')) return [message, fields];
  // They would take the message for a format, and use up the fields on it.
  return 'transports' in logger ? [{ ...fields, message }] : ['%s', message, fields];
}

const describe = (shown: unknown, isChosen: boolean): unknown =>
  isChosen && !isError(shown) ? asData(shown) : describeError(shown);

/**
 * Hooks that write one line for each call when it has ended, to pino, winston, `console` or the like.
 *
 * The message is the path. A failure adds `failed` to it, and the field `error`. pino, and any logger with no `log`
 * method, gets the fields and then the message. Others get the message first.
 *
 * @example
 * instrument(client, [logged(console)]);
 *
 * @wrapless logged
 */
export function logged<Logger extends { error(...args: never[]): unknown }>(
  logger: Logger,
  options: LoggedOptions<NoInfer<keyof Logger> & string> = {},
): Reporting {
  const writer: Members = checkObject(logger, "logged's logger");
  checkOptions(options, 'logged', ['level', 'args', 'error']);
  const { level = 'info' } = options;
  for (const name of [level, 'error']) checkFunction(writer[name], `the logger's ${name}`);
  const shield = shieldFor('logged');
  const record = recorderFor(options, shield);

  return observing<Observation & { args: unknown }>((call, iterated) => {
    const args = iterated ? iterated.args : record.args(call, argumentsAsData);
    const timing = startTiming(call, iterated);
    return {
      args,
      end(hasFailed, cause) {
        const { path, duration } = timing(hasFailed);
        const error = hasFailed ? record.error(cause, call, describe) : undefined;
        const fields = {
          path,
          duration: Math.round(duration * 1000) / 1000,
          ...(args !== undefined && { args }),
          ...(error !== undefined && { error }),
        };
        const message = hasFailed ? `${path} failed` : path;
        // Read each time, since a logger may replace its methods when its level is set.
        shield('logger', () => writer[hasFailed ? 'error' : level](...lineFor(writer, message, fields)));
      },
    };
  });
}
