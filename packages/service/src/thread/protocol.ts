import type { MessagePort } from 'node:worker_threads';
import type { Compiled } from '@wrapless/compiler';
import type { Paths } from '../examined.ts';
import type { Options } from '../options.ts';

/** What a thread is started with. */
export interface Line {
  options: Options;
  port: MessagePort;
  /** The number of answers sent, or -1 once the thread has ended. It is for a host that cannot await. */
  answered: Int32Array;
}

/** A file to examine, or to prepare for with no answer. Requests are served in order. */
export type Request = { kind: 'examine' | 'prepare'; path: string; text: string } | { kind: 'expectChanges' };

export interface Answer {
  compiled: Compiled | undefined;
  own: Paths;
  /** Mostly `'same'` as in the last answer that had it, which spares copying hundreds of paths. */
  common: Paths | 'same' | undefined;
}
