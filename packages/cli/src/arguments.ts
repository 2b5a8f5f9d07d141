import { parseArgs } from 'node:util';
import { expectedOf, type Options, optionFromText } from '@wrapless/service';
import { closest, distance } from 'fastest-levenshtein';

/** The command line is wrong, as opposed to the project. */
export class UsageError extends Error {}

const FLAGS = {
  project: { type: 'string', short: 'p' },
  tsconfig: { type: 'string' },
  fallback: { type: 'string' },
  warnings: { type: 'string' },
  'inline-hooks': { type: 'string' },
  checks: { type: 'string' },
  cache: { type: 'string' },
  watch: { type: 'boolean', short: 'w' },
  json: { type: 'boolean' },
  passes: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;
type Flag = keyof typeof FLAGS;

/** The option `tsconfig` chooses the project, and so is not passed on. */
const OPTION_FLAGS = {
  fallback: 'fallback',
  warnings: 'warnings',
  inlineHooks: 'inline-hooks',
  checks: 'checks',
  cache: 'cache',
} satisfies Record<Exclude<keyof Options, 'tsconfig'>, Flag>;
const SHARED: Flag[] = ['project', 'tsconfig', ...Object.values(OPTION_FLAGS)];

const COMMANDS = {
  build: [...SHARED, 'watch'],
  check: [...SHARED, 'json'],
  explain: [...SHARED, 'passes'],
} satisfies Record<string, Flag[]>;
type Command = keyof typeof COMMANDS;

export interface Invocation {
  command: Command | 'help' | 'version';
  /** What `explain` is to explain. */
  operand: string;
  project: string | undefined;
  options: Options;
  flags: ReadonlyMap<Flag, string | undefined>;
}

function suggest(given: string, names: string[], prefix = ''): string | undefined {
  const nearest = closest(given, names);
  return given.length > 2 && distance(given, nearest) <= 2 ? `Did you mean '${prefix}${nearest}'?` : undefined;
}

function readTokens(args: string[]): { flags: Invocation['flags']; words: string[] } {
  const { tokens, positionals } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const flags = new Map<Flag, string | undefined>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) {
      const hint = suggest(name, Object.keys(FLAGS), '--') ?? "TypeScript's own options go in tsconfig.";
      throw new UsageError(`There is no flag '${rawName}'. ${hint}`);
    }
    const takesValue = FLAGS[name as Flag].type === 'string';
    const isNextFlag = !inlineValue && value?.startsWith('-');
    if (takesValue && (!value || isNextFlag)) throw new UsageError(`${rawName} needs a value.`);
    if (!takesValue && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    flags.set(name as Flag, value);
  }
  return { flags, words: positionals };
}

function readCommand([name, ...operands]: string[], flags: Invocation['flags']): Command {
  const choice = 'The commands are build, check and explain.';
  if (name === undefined) throw new UsageError(`Name a command. ${choice}`);
  if (!Object.hasOwn(COMMANDS, name))
    throw new UsageError(`There is no command '${name}'. ${suggest(name, Object.keys(COMMANDS)) ?? choice}`);
  const command = name as Command;
  const allowed: Flag[] = COMMANDS[command];
  for (const flag of flags.keys())
    if (!allowed.includes(flag)) throw new UsageError(`${name} does not take --${flag}.`);
  if (command === 'explain' && operands.length !== 1)
    throw new UsageError('explain takes one file, as in `wrapless explain src/app.ts:12`.');
  if (command !== 'explain' && operands.length > 0)
    throw new UsageError(`${name} takes no files, but got '${operands[0]}'. Name a tsconfig with -p.`);
  return command;
}

function readOptions(flags: Invocation['flags']): Options {
  const given = (Object.entries(OPTION_FLAGS) as [keyof Options, Flag][]).flatMap(([name, flag]) => {
    const text = flags.get(flag);
    if (text === undefined) return [];
    const value = optionFromText(name, text);
    const expected = expectedOf(name, value);
    if (expected) throw new UsageError(`--${flag} must be ${expected.replaceAll("'", '')}, but got '${text}'.`);
    return [[name, value]];
  });
  return Object.fromEntries(given);
}

/** Throws a `UsageError` for anything that we do not understand. */
export function parseArguments(args: string[]): Invocation {
  const { flags, words } = readTokens(args);
  const command = (['help', 'version'] as const).find((flag) => flags.has(flag)) ?? readCommand(words, flags);
  if (flags.has('project') && flags.has('tsconfig'))
    throw new UsageError('--tsconfig is another name for --project. Give one of them.');
  const project = flags.get('project') ?? flags.get('tsconfig');
  return { command, operand: words[1] ?? '', project, options: readOptions(flags), flags };
}
