const MOST_CHARACTERS = 2000;

/** The arguments as an attribute's value. One that JSON cannot hold, such as a cycle, stands as its type. */
export const argumentsAsText = (args: readonly unknown[]): string[] =>
  args.map((value) => {
    try {
      const text = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}` : each));
      return text?.slice(0, MOST_CHARACTERS) ?? `[${typeof value}]`;
    } catch {
      return `[${typeof value}]`;
    }
  });
