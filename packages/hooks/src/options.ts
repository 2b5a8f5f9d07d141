import { checkObject, refuse } from '@wrapless/runtime/internal';

/** Refuses a misspelt option, which would be passed over in silence. */
export function checkOptions(options: unknown, owner: string, known: readonly string[]): void {
  const stray = Object.keys(checkObject(options, `the options of ${owner}`)).find((key) => !known.includes(key));
  if (stray) refuse(`each option of ${owner}`, `one of ${known.join(', ')}`, stray);
}
