import { checkOptions, OPTION_NAMES, type Options, optionFromText, optionsFrom } from '@wrapless/service';

/** `inlineHooks` is `WRAPLESS_INLINE_HOOKS`. */
const variableOf = (name: string): string => `WRAPLESS_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;

/** `--import` takes no arguments, and the environment also reaches workers and child processes. */
export function optionsFromEnvironment(): Options {
  const given = OPTION_NAMES.flatMap((name) => {
    const text = process.env[variableOf(name)];
    return text ? [[name, optionFromText(name, text)]] : [];
  });
  // Resolved now, because the program may change the working directory.
  return optionsFrom('', checkOptions(Object.fromEntries(given)));
}
