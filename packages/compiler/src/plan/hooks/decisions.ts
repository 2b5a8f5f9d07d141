// Whether a hook is written into the methods, and what `explain` and `check` say of it.
import { catalogue, type Finding, finding, type Message } from '../../diagnostics.ts';
import { type Bailout, type Expression, type FileModel, type HookBody, nameOf, type Span } from '../../model.ts';
import type { Place } from '../plan.ts';
import { onlyLimits } from './definitions.ts';

/** The most characters that the copies of one hook may have in all the methods of a site. */
export const BUDGET = 20_000;

/**
 * What became of a hook, or of a set whose hooks the compiler cannot see. A `closure` is called with a record. For a
 * `specialised` set, the methods call just the hooks that it was expected to have. A `general` one is read when wrapping.
 */
export interface Decision extends Span {
  /** Its path in the options, such as `[1].methods.get.after`. */
  name: string;
  outcome: 'inlined' | 'closure' | 'specialised' | 'general';
  reason: Finding | undefined;
}

/** What limits inlining at one site, besides the hooks themselves. */
export interface Limits {
  file: FileModel;
  /** Why no hook of the site may be inlined, if that is so. */
  off: Message | undefined;
  /** The names of the hooks whose copies have proved to be over the budget. */
  oversized: ReadonlySet<string>;
}

/** Where the copies of a hook would go. */
export interface Destination {
  name: string;
  methods: number;
  /** There would be one copy, and the hook itself would never run. */
  isOnlyCopy: boolean;
  isStamped: boolean;
}

export const nameAt = (place: Place): string =>
  place
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${nameOf(step)}`))
    .join('')
    .replace(/^\./, '') || 'options';

const MESSAGES: Record<Bailout['kind'], (what: string) => Message> = {
  opaque: catalogue.unseenHooks,
  imported: catalogue.importedHooks,
  declared: catalogue.declaredHooks,
  readyMade: catalogue.readyMadeHooks,
  unstamped: catalogue.unstampedHooks,
  changeable: catalogue.changeableHooks,
  assigned: catalogue.assignedCapture,
  late: catalogue.lateCapture,
  syntax: catalogue.unmovableSyntax,
};

export const reasonFor = (bailout: Bailout): Finding => finding(bailout, MESSAGES[bailout.kind](bailout.what));

/** Why the compiler has no literal for a set or a hook. */
export function whyOpaque(value: Expression, off: Message | undefined): Finding {
  const named = (value.kind === 'hidden' && onlyLimits(value) && value.spread) || value;
  const found = named.kind === 'hidden' && named.parts.length === 0 ? named.definition() : undefined;
  const likely = named.kind === 'hidden' ? named.likely() : undefined;
  if (found && 'what' in found && !(likely?.kind === 'object' && likely.stamp)) return reasonFor(found);
  return finding(value, (found && off) || catalogue.hooksChosenLate());
}

/** The body of a hook, or why it stays a closure. */
export function decide(hook: Expression, destination: Destination, limits: Limits): HookBody | Finding {
  const { file, off, oversized } = limits;
  if (hook.kind !== 'function') return whyOpaque(hook, off);
  if (off) return finding(hook, off);
  // A stamped set has been searched for such calls in its own file.
  const inner = !destination.isStamped && file.sites.find(({ start }) => hook.start <= start && start < hook.end);
  if (inner) return finding(inner, catalogue.unmovableSyntax(`a call of \`${inner.api}\``));
  const body = hook.read();
  if (body.kind !== 'body') return reasonFor(body);
  if (body.taggedTemplate && !destination.isOnlyCopy)
    return finding(body.taggedTemplate, catalogue.unmovableSyntax('a tagged template'));
  return oversized.has(destination.name) ? finding(hook, catalogue.overBudget(destination.methods, BUDGET)) : body;
}
