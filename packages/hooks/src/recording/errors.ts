// What is recorded of a failure. JSON shows nothing of an `Error`, and an SDK's may hold the request, credentials and all.
import { isObject, type Members } from '@wrapless/runtime/internal';

export interface Described {
  type: string;
  code?: string | number;
  message?: string;
  stack?: string;
  cause?: Described;
}

const MOST_CHARACTERS = 10_000;
const MOST_CAUSES = 8;

/** Objects of these classes tell their sort by their `name`. */
const UNSPECIFIC = ['Object', 'Error', 'DOMException'];

/** A getter or a Proxy may throw. */
function read(owner: Members | undefined, key: string): any {
  try {
    return owner?.[key];
  } catch {
    return undefined;
  }
}

const cut = (value: unknown): string | undefined =>
  typeof value === 'string' ? value.slice(0, MOST_CHARACTERS) : undefined;

export const isError = (value: unknown): boolean =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

/** The type, code, message, stack and cause of whatever was thrown, and nothing else. */
export function describeError(thrown: unknown, effects: readonly unknown[] = []): Described {
  if (!isObject(thrown)) return { type: thrown === null ? 'null' : typeof thrown, message: cut(String(thrown)) ?? '' };
  const className = cut(read(read(thrown, 'constructor'), 'name')) || 'Object';
  const [code, cause] = [read(thrown, 'code'), read(thrown, 'cause')];
  const met = [...effects, thrown];
  const hasCause = cause !== undefined && cause !== null && !met.includes(cause) && met.length <= MOST_CAUSES;
  const fields = {
    type: (UNSPECIFIC.includes(className) && cut(read(thrown, 'name'))) || className,
    // The number of a DOMException is a relic, and says less than its name.
    code: typeof code === 'number' && className !== 'DOMException' ? code : cut(code),
    message: cut(read(thrown, 'message')),
    stack: cut(read(thrown, 'stack')),
    cause: hasCause ? describeError(cause, met) : undefined,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as never;
}

/** The stack, and those of the causes. */
export function textOf({ type, code, message, stack, cause }: Described): string {
  const heading = [type, code, message].filter((part) => part !== undefined && part !== '').join(': ');
  return (stack ?? heading) + (cause ? `\nCaused by: ${textOf(cause)}` : '');
}
