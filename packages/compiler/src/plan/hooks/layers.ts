// Puts what a call shows of its hooks in the place of the one dynamic set that the planner assumed.
import { CALL_HOOK_NAMES } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding, type Message } from '../../diagnostics.ts';
import {
  type CallSite,
  type DirectSite,
  type Entry,
  type Expression,
  isSealing,
  nameOf,
  type Span,
} from '../../model.ts';
import { entryOf, hasOnly, isAbsent } from '../options.ts';
import {
  allMembers,
  type Expectation,
  type HookName,
  type InlinedHook,
  type Layer,
  type MemberPlan,
  type PlannedHook,
  type Settle,
  type SitePlan,
  type Stored,
  treeOf,
  type WrapperPlan,
} from '../plan.ts';
import { type Sets, setsAt } from '../sets.ts';
import { type Decision, decide, type Limits, nameAt, whyOpaque } from './decisions.ts';
import { withDefinitions } from './definitions.ts';
import { type Stamped, stampedIn } from './stamps.ts';
import { type Item, itemsOf, type WrittenSet } from './written-sets.ts';

/** A tree with more methods than this is a client of some service, whose size matters and whose calls are slow. */
const MOST_METHODS_IN_A_TREE = 256;
/** Each set nests the code of those inside it, and no engine or tool takes code of any depth. */
const MOST_SETS = 64;
/** A method takes some forty lines to run a dynamic set. Past this many in all, a list is best left to the runtime whole. */
const MOST_DYNAMIC_STAGES = 64;
const SETTLES: readonly unknown[] = ['promises', 'thenables', 'awaited'];

export interface PlannedHooks {
  plan: WrapperPlan;
  decisions: Decision[];
  inlined: (InlinedHook & { methods: MemberPlan[] })[];
  /** The literals that have to hold a captured variable for the site, each with its name. */
  holders: (Span & { name: string })[];
  /** The literals and functions that the class was made from. */
  copied: Span[];
}

const isInside = (inner: Span, outer: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
const spanOf = ({ start, end }: Span): Span => ({ start, end });
const nothingInlined = (): Omit<PlannedHooks, 'plan'> => ({ decisions: [], inlined: [], holders: [], copied: [] });

/** Whether evaluating a value does nothing but make it. */
function isInert(value: Expression): boolean {
  if (value.kind === 'array') return value.items.every(isInert);
  return value.kind === 'object' ? value.entries.every((entry) => isInert(entry.value)) : value.kind !== 'hidden';
}

/** The hooks that a set from elsewhere is expected to have: those of its declaration, or those that its type requires. */
function expectedIn({ value }: Item): HookName[] | undefined {
  if (value.kind !== 'hidden') return undefined;
  const likely = value.likely();
  const isPlain = likely?.kind === 'object' && hasOnly(likely, CALL_HOOK_NAMES);
  const names = CALL_HOOK_NAMES.filter((name) => (isPlain ? entryOf(likely, name) : value.has(name)));
  return names.length > 0 && (isPlain || !value.mayHaveOthersThan(names)) ? names : undefined;
}

class Layering {
  readonly layers: Layer[] = [];
  readonly stored = new Map<string, Stored>();
  readonly expects: Expectation[];
  readonly result = nothingInlined();

  constructor(
    readonly site: DirectSite,
    readonly members: MemberPlan[],
    readonly limits: Limits,
    /** Whether the runtime may run the hooks as they were written, for some members or some wrappers. */
    readonly mayRunOriginals: boolean,
    readonly stamped: Stamped,
  ) {
    this.expects = [...stamped.expects];
    // The methods tell by a stored scope that all was as expected.
    for (const { kind, place } of stamped.expects)
      if (kind === 'stamp') this.#store({ kind: 'scope', name: 'scope', place });
  }

  #store(value: Stored): Stored {
    const key = JSON.stringify({ ...value, place: 'place' in value && nameAt(value.place) });
    return this.stored.get(key) ?? (this.stored.set(key, value).get(key) as Stored);
  }

  #report(span: Span, name: string, outcome: Decision['outcome'], reason?: Finding): void {
    this.result.decisions.push({ ...spanOf(span), name, outcome, reason });
  }

  #isAtCall(span: Span): boolean {
    return isInside(span, this.site.options as Expression);
  }

  #capture({ literal, place }: WrittenSet, name: string, captured: string): Stored {
    const owner = this.stamped.ownerOf(place);
    if (owner) return this.#store({ kind: 'scope', name, place: owner });
    if (this.#isAtCall(literal)) return this.#store({ kind: 'argument', name, captured });
    this.result.holders.push({ ...spanOf(literal), name: captured });
    return this.#store({ kind: 'property', name, place, captured });
  }

  #hook(set: WrittenSet, hook: HookName, { key, value, ...span }: Entry): PlannedHook {
    const { place } = set;
    const name = nameAt([...place, key]);
    const methods = this.members.filter(set.covers);
    // `after` and `error` stand in a method twice, once for a result that is a promise.
    const hasOneCopy = methods.length <= 1 && (hook === 'before' || hook === 'around');
    const isStamped = !!this.stamped.ownerOf(place);
    const isOnlyCopy = hasOneCopy && this.#isAtCall(value) && !this.mayRunOriginals && !isStamped;
    const body = decide(value, { name, methods: methods.length, isOnlyCopy, isStamped }, this.limits);
    if ('code' in body) {
      this.#report(span, name, 'closure', body);
      const isOpaque = value.kind !== 'function' || value.usesReceiver();
      const stored = this.#store({ kind: 'hook', name: nameOf(key), place, isOpaque });
      return { kind: 'closure', hook: stored, isOptional: value.kind !== 'function' };
    }
    const captures = new Map([...body.captures].map(([each, text]) => [each, this.#capture(set, each.name, text)]));
    const inlined: InlinedHook = { kind: 'inline', name, body, captures };
    this.#report(span, name, 'inlined');
    this.result.inlined.push({ ...inlined, methods });
    if (!isStamped) this.result.copied.push(spanOf(set.literal), spanOf(value));
    return inlined;
  }

  addWritten(set: WrittenSet): void {
    const hooks = Object.fromEntries(set.hooks.map(([name, entry]) => [name, this.#hook(set, name, entry)]));
    this.layers.push({ kind: 'static', covers: set.covers, hooks });
  }

  addExpected({ value, place }: Item, names: HookName[]): void {
    const set = this.#store({ kind: 'set', name: 'set', place });
    const confirmed = (name: string): PlannedHook => ({
      kind: 'confirmed',
      set,
      hook: this.#store({ kind: 'hook', name, place, isOpaque: false }),
    });
    const hooks = Object.fromEntries(names.map((name) => [name, confirmed(name)]));
    this.layers.push({ kind: 'static', covers: () => true, hooks });
    this.expects.push({ kind: 'hooks', place, names });
    this.#report(value, nameAt(place), 'specialised', whyOpaque(value, this.limits.off));
  }

  addDynamic({ value, place }: Item): void {
    this.layers.push({ kind: 'dynamic', level: this.#store({ kind: 'level', name: 'level', place }) });
    this.#report(value, nameAt(place), 'general', whyOpaque(value, this.limits.off));
  }
}

/** Why the methods cannot tell for themselves which sets they run, if that is so. */
function whyAllDynamic(plan: WrapperPlan, sets: Sets, items: Item[], members: MemberPlan[]): Message | undefined {
  if (!SETTLES.includes(sets.value('settle') ?? 'promises'))
    return catalogue.hooksLeftToRuntime('`settle` is not a constant');
  if (items.length > MOST_SETS) return catalogue.hooksLeftToRuntime(`its list has over ${MOST_SETS} sets`);
  if (plan.kind !== 'opened') return undefined;
  if (items.some((item) => !item.sets))
    return catalogue.hooksLeftToRuntime('another set of its list is read when wrapping');
  if (!plan.tree) return undefined;
  const limit = ['methods', 'only', 'except'].find((name) => sets.has(name));
  if (limit)
    return catalogue.hooksLeftToRuntime(`\`${limit}\` depends on the path, and all paths to a type share one class`);
  const isLarge = members.length > MOST_METHODS_IN_A_TREE;
  return isLarge ? catalogue.hooksLeftToRuntime(`the client has over ${MOST_METHODS_IN_A_TREE} methods`) : undefined;
}

/** Whether the runtime has to see the options, to run hooks for members that no class lists or to carry them out. */
function needsReading(plan: WrapperPlan, sets: Sets, hasHooks: boolean): boolean {
  if (plan.kind === 'opened' || plan.bindsLate || plan.transparent === 'late') return true;
  const [onWrap, another] = sets.valuesOf('onWrap');
  // A delegate calls `onWrap` later, apart from the options, unless the check has bound it to them.
  const isPlain = onWrap?.kind === 'function' && !(plan.api === 'delegate' && onWrap.usesReceiver());
  return (
    (!!onWrap && (!isPlain || !!another || sets.isList)) ||
    (plan.api === 'delegate' && sets.has('bind')) ||
    (hasHooks && (plan.transparent || plan.unnamed === 'methods'))
  );
}

/** The plan as it is, with what keeps each hook out of the methods. */
function leftDynamic(plan: WrapperPlan, items: Item[], off: Message | undefined, why: Why): PlannedHooks {
  return { ...nothingInlined(), plan, decisions: allGeneral(items, off, why) };
}

const WITHOUT_CLASS: Partial<Record<SitePlan['kind'], string>> = {
  shaped: 'its class comes from each caller of the function, as a `Shape`',
  runtime: 'the call has no class of its own',
  table: '`operations` finds out at run time which objects to follow',
};

/** What `check` says of the hooks of a wrapper that has no class of its own. No definition of a set would change that. */
export function hooksWithoutClass(site: CallSite, { kind }: SitePlan): Decision[] {
  const [options, reason] = ['isInferred' in site && !isSealing(site.api) && site.options, WITHOUT_CLASS[kind]];
  if (!options || options === 'unseen' || isAbsent(options) || !reason) return [];
  const why = (span: Span): Finding => finding(span, catalogue.hooksLeftToRuntime(reason));
  return allGeneral(itemsOf(withDefinitions(options)), undefined, why).map((each) => ({ ...each, reason: why(each) }));
}

type Why = (hook: Entry, name: string) => Finding;

function allGeneral(items: Item[], off: Message | undefined, why: Why): Decision[] {
  return items.flatMap(({ value, place, sets }): Decision[] => {
    if (!sets) return [{ ...spanOf(value), name: nameAt(place), outcome: 'general', reason: whyOpaque(value, off) }];
    return sets.flatMap((set) =>
      set.hooks.map(([, entry]): Decision => {
        const name = nameAt([...set.place, entry.key]);
        return { ...spanOf(entry), name, outcome: 'general', reason: why(entry, name) };
      }),
    );
  });
}

/** Decides for each hook whether the methods hold a copy of it, call it, or leave it to the runtime. */
export function planHooks(site: DirectSite, plan: WrapperPlan, options: Expression, limits: Limits): PlannedHooks {
  const [sets, items] = [setsAt(site, options), itemsOf(options)];
  if (plan.hooks.kind !== 'dynamic' || sets.all.length === 0) return { ...nothingInlined(), plan };
  const members = allMembers(plan).filter(({ hooked }) => hooked);
  const why = whyAllDynamic(plan, sets, items, members);
  if (why) return leftDynamic(plan, items, limits.off, (hook) => finding(hook, why));

  const opaque = items.filter((item) => !item.sets);
  const mayRead = needsReading(plan, sets, true);
  const isPlain = !mayRead && !sets.has('onWrap') && !sets.has('settle');
  const expected = new Map(isPlain && !plan.hooks.isCompact ? opaque.map((item) => [item, expectedIn(item)]) : []);
  const isExpected = opaque.every((item) => expected.get(item));
  if (!isExpected && plan.hooks.isCompact && opaque.length * members.length > MOST_DYNAMIC_STAGES) {
    const reason = catalogue.hooksLeftToRuntime(
      'another set of its list is read when wrapping, and T has many methods',
    );
    return leftDynamic(plan, items, limits.off, (hook) => finding(hook, reason));
  }
  const stamped = stampedIn(options);
  const layering = new Layering(site, members, limits, mayRead || opaque.length + stamped.expects.length > 0, stamped);
  for (const item of items) {
    if (item.sets) for (const set of item.sets) layering.addWritten(set);
    else if (isExpected) layering.addExpected(item, expected.get(item) as HookName[]);
    else layering.addDynamic(item);
  }
  const { layers, expects, result } = layering;
  const hasInlined = result.inlined.length > 0;
  if (!hasInlined && layers.length > 0 && (plan.hooks.isCompact || !isExpected)) {
    const reasons = new Map(result.decisions.map(({ name, reason }) => [name, reason as Finding]));
    return leftDynamic(plan, items, limits.off, (_, name) => reasons.get(name) as Finding);
  }

  const stored = [...layering.stored.values()];
  const settle = (sets.value('settle') ?? 'promises') as Settle;
  const isRead = opaque.length + expects.length > 0 || plan.unwraps || needsReading(plan, sets, layers.length > 0);
  const isUsed = isRead || sets.has('onWrap') || stored.some(({ kind }) => kind !== 'argument');
  const takesOptions = isUsed || !hasInlined || !isInert(site.options as Expression);
  const readsOnMismatch = expects.length > 0 && isExpected && isPlain;
  const hooks: WrapperPlan['hooks'] =
    layers.length + expects.length > 0 || treeOf(plan) || plan.unwraps
      ? { kind: 'layers', layers, stored, expects, readsOnMismatch, settle, takesOptions }
      : { kind: 'none' };
  if (plan.kind === 'opened') return { ...result, plan: { ...plan, hooks } };
  // The methods were compiled for one way to wait, which a set must not change where its type does not show that.
  const unmet = !isExpected && settle !== 'thenables' && layers.length > 1 ? ['thenables'] : [];
  const reading = isRead && plan.reading ? { ...plan.reading, lacks: [...plan.reading.lacks, ...unmet] } : undefined;
  return { ...result, plan: { ...plan, hooks, reading } };
}
