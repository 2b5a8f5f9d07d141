// Whether a hook is written into the methods, and what `explain` and `check` say of it.
import { catalogue, type Finding, finding, type Message } from '../../diagnostics.ts';
import { specialise } from '../../lower/specialise.ts';
import { type Expression, type FileModel, type HookBody, nameOf, type Obstacle, type Span } from '../../model.ts';
import { nodesIn } from '../../tree.ts';
import type { MemberPlan, Place } from '../plan.ts';

/** The most characters of one hook in all the methods of a site, once its conditions on the method are folded. */
export const BUDGET = 20_000;

/**
 * What became of a hook, or of a set whose hooks the compiler cannot see. A `closure` is called with a record. For a
 * `specialised` set, the methods call just the hooks that it was expected to have. A `general` one is read when wrapping.
 */
export interface Verdict extends Span {
  /** Its way in the options, such as `[1].methods.get.after`. */
  name: string;
  outcome: 'inlined' | 'closure' | 'specialised' | 'general';
  reason: Finding | undefined;
}

export const nameAt = (place: Place): string =>
  place
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${nameOf(step)}`))
    .join('')
    .replace(/^\./, '') || 'options';

const MESSAGES: Record<Obstacle['kind'], (what: string) => Message> = {
  unseen: catalogue.unseenHooks,
  imported: catalogue.importedHooks,
  changeable: catalogue.changeableHooks,
  assigned: catalogue.assignedCapture,
  late: catalogue.lateCapture,
  syntax: catalogue.unmovableSyntax,
};

const reasonFor = (obstacle: Obstacle): Finding => finding(obstacle, MESSAGES[obstacle.kind](obstacle.what));

/** Why the compiler has no literal for a set or a hook. */
export function whyUnseen(value: Expression, off: Message | undefined): Finding {
  const found = value.kind === 'hidden' && value.parts.length === 0 ? value.definition() : undefined;
  if (found && 'what' in found) return reasonFor(found);
  return finding(value, (found && off) || catalogue.hooksChosenLate());
}

function exceedsBudget({ body }: HookBody, members: MemberPlan[], { start, end }: Span): boolean {
  if (members.length < 2 || (end - start) * members.length <= BUDGET) return false;
  let left = BUDGET;
  return members.some(({ key }) => {
    for (const node of nodesIn(specialise(body, key)))
      left -= ('text' in node && node.text?.length) || ('name' in node && node.name.length) || 1;
    return left < 0;
  });
}

/** The body of a hook for these methods, or why it stays a closure. `off` is a reason that holds for the whole file. */
export function judge(
  hook: Expression,
  isAround: boolean,
  members: MemberPlan[],
  { sites }: FileModel,
  off: Message | undefined,
): HookBody | Finding {
  if (hook.kind !== 'function') return whyUnseen(hook, off);
  if (off) return finding(hook, off);
  const inner = sites.find(({ start }) => hook.start <= start && start < hook.end);
  if (inner) return finding(inner, catalogue.unmovableSyntax(`a call of \`${inner.api}\``));
  const read = hook.read(isAround);
  if (read.kind !== 'body') return reasonFor(read);
  return exceedsBudget(read, members, hook) ? finding(hook, catalogue.overBudget(members.length, BUDGET)) : read;
}
