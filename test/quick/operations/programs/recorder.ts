import { setTimeout as sleep } from 'node:timers/promises';
import { type Timing, timed } from 'wrapless/hooks';

export type Done<T = string> = (error: Error | null, value?: T) => void;

const timings: Timing[] = [];
export const reporting = timed((each) => timings.push(each));

/** What has been reported since the last look, once pending events have been emitted. */
export async function reports(): Promise<Timing[]> {
  await sleep(5);
  return timings.splice(0);
}

export const reported = async (): Promise<string[]> =>
  (await reports()).map(({ path, outcome }) => `${path} ${outcome}`);

/** The messages of the rejections that some work leaves unhandled. */
export async function unhandledIn(work: () => unknown): Promise<string[]> {
  const messages: string[] = [];
  const note = (cause: Error): void => void messages.push(cause.message);
  process.on('unhandledRejection', note);
  work();
  await sleep(30);
  process.off('unhandledRejection', note);
  return messages;
}

export async function all<T>(items: AsyncIterable<T>): Promise<T[]> {
  const found: T[] = [];
  for await (const item of items) found.push(item);
  return found;
}
