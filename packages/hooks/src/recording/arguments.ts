import { snapshot } from './snapshot.ts';

const MOST_IN_A_SPAN = 2000;
const MOST_IN_A_LOG = 10_000;
const MOST_ARGUMENTS = 100;

/** Each argument has a limit of its own, so that a large one does not hide the next. */
const each = <R>(args: readonly unknown[], record: (value: unknown) => R): (R | string)[] => [
  ...args.slice(0, MOST_ARGUMENTS).map((value) => record(value)),
  ...(args.length > MOST_ARGUMENTS ? [`… ${args.length - MOST_ARGUMENTS} more`] : []),
];

/** One that JSON cannot hold, such as a cycle, stands as its type. */
function asText(value: unknown): string {
  let isCyclic = false;
  const text = JSON.stringify(snapshot(value, MOST_IN_A_SPAN, () => (isCyclic = true)));
  return isCyclic || text === undefined ? `[${typeof value}]` : text.slice(0, MOST_IN_A_SPAN);
}

/** The arguments, or what was picked of them, as an attribute's value. */
export const argumentsAsText = (picked: unknown): string[] => each(Array.isArray(picked) ? picked : [picked], asText);

/** The same, as data for a logger. */
export const argumentsAsData = (picked: unknown): unknown =>
  Array.isArray(picked) ? each(picked, asData) : asData(picked);

export const asData = (value: unknown): unknown => snapshot(value, MOST_IN_A_LOG);
