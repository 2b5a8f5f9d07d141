import { messageOf } from '@wrapless/build';
import type { Message } from '@wrapless/compiler';

/** The text of a warning about a bundler's set-up, which has no place in a file. */
export const setUpWarning = ([code, cause, mend]: Message): string => messageOf({ code, cause, mend });
