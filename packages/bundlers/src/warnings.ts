import type { Message } from '@wrapless/compiler';
import { messageOf, type Options } from '@wrapless/service';

/** Reports a fault in a bundler's set-up, which has no place in a file. It is thrown if warnings are errors. */
export function warnOfSetUp([code, cause, mend]: Message, { warnings }: Options, warn: (text: string) => void): void {
  const text = messageOf({ code, cause, mend });
  if (warnings === 'error') throw Object.assign(new Error(text), { stack: text });
  warn(text);
}
