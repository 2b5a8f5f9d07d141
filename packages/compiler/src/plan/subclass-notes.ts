// The note for a `Wrapper` subclass that is compiled for any options, which its author can seldom have meant.
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import type { DirectSite, UnseenOptions } from '../model.ts';

const REASONS: Record<UnseenOptions['reason'], string> = {
  exported: 'other files can construct it',
  escapes: 'it is used as a value',
  given: 'it is given options',
  spread: 'it is given spread arguments',
  decorated: 'a decorator could construct it',
  reflected: 'the `constructor` of an instance could lead to it',
  eval: '`eval` could construct it',
  severalCalls: 'its constructor has no single call of `super`',
};

export function subclassNotes(site: DirectSite): Finding[] {
  if (!site.unseenOptions) return [];
  const { reason, line, isJavaScript } = site.unseenOptions;
  const parameter = isJavaScript ? 'target' : `target: ${site.type.name}`;
  return [finding(site, catalogue.unseenOptions(`${REASONS[reason]} (line ${line})`, parameter))];
}
