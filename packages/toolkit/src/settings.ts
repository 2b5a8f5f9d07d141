import { checkObject, type Members, refuse } from '@wrapless/runtime/internal';

/** An optional object of options, with no misspelt name. */
export function checkSettings(value: unknown, known: readonly string[]): Members {
  const settings = value === undefined ? {} : checkObject(value, 'options');
  if (typeof settings === 'function' || Array.isArray(settings)) refuse('options', 'an object of options', settings);
  for (const key of Object.keys(settings)) {
    if (!known.includes(key)) refuse('each key of options', `one of ${known.join(', ')}`, key);
  }
  return settings;
}
