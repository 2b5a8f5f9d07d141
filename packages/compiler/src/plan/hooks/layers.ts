// Puts what a call shows of its hooks in the place of the one late set that the planner assumed.
import { CALL_HOOK_NAMES } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding, type Message } from '../../diagnostics.ts';
import type { Span } from '../../model.ts';
import { type DirectSite, type Entry, type Expression, type FileModel, type HookBody, nameOf } from '../../model.ts';
import { rewrite, type Statement, type Variable, variable } from '../../tree.ts';
import {
  allMembers,
  type Expectation,
  type HookName,
  type Kept,
  type Layer,
  type MemberPlan,
  type PlannedHook,
  type Settle,
  treeOf,
  type WrapperPlan,
} from '../plan.ts';
import { type Sets, setsAt } from '../sets.ts';
import { judge, nameAt, type Verdict, whyUnseen } from './verdicts.ts';
import { type Item, itemsOf, type WrittenSet } from './written-sets.ts';

/** A tree with more methods than this is a client of some service, whose size matters and whose calls are slow. */
const MOST_METHODS_IN_A_TREE = 256;
const SETTLES: readonly unknown[] = ['promises', 'thenables', 'awaited'];

export interface Layered {
  plan: WrapperPlan;
  verdicts: Verdict[];
  /** The literals that have to carry local variables to the site, each with one name. */
  carried: (Span & { name: string })[];
  /** The literals and functions that the class was made from, and the top-level names that its hooks use. */
  copied: Span[];
  outer: string[];
}

const isInside = (inner: Span, outer: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
const spanOf = ({ start, end }: Span): Span => ({ start, end });

/** Whether evaluating a value does nothing but make it. */
function isInert(value: Expression): boolean {
  if (value.kind === 'array') return value.items.every(isInert);
  return value.kind === 'object' ? value.entries.every((entry) => isInert(entry.value)) : value.kind !== 'hidden';
}

/** The hooks that a set from elsewhere is expected to have: those of its declaration, or those that its type requires. */
function expectedIn({ value }: Item): HookName[] | undefined {
  if (value.kind !== 'hidden') return undefined;
  const likely = value.likelyHooks();
  const names = CALL_HOOK_NAMES.filter((name) => (likely ? likely.includes(name) : value.has(name)));
  return names.length > 0 && (likely || !value.mayHaveOthersThan(names)) ? names : undefined;
}

class Layering {
  readonly layers: Layer[] = [];
  readonly kept = new Map<string, Kept>();
  readonly expects: Expectation[] = [];
  readonly result: Omit<Layered, 'plan'> = { verdicts: [], carried: [], copied: [], outer: [] };

  constructor(
    readonly site: DirectSite,
    readonly file: FileModel,
    readonly members: MemberPlan[],
    readonly off: Message | undefined,
  ) {}

  #keep(id: string, name: string, source: (kept: Variable) => Kept): Variable {
    if (!this.kept.has(id)) this.kept.set(id, source(variable(name, `kept ${id}`)));
    return (this.kept.get(id) as Kept).variable;
  }

  #report(span: Span, name: string, outcome: Verdict['outcome'], reason?: Finding): void {
    this.result.verdicts.push({ ...spanOf(span), name, outcome, reason });
  }

  #captured({ literal, place }: WrittenSet, name: string, wanted: string): Variable {
    if (isInside(literal, this.site.options as Expression))
      return this.#keep(`argument ${name}`, wanted, (variable) => ({ kind: 'argument', variable, name }));
    this.result.carried.push({ ...spanOf(literal), name });
    return this.#keep(`${nameAt(place)} carries ${name}`, wanted, (variable) => ({
      kind: 'carried',
      variable,
      place,
      name,
    }));
  }

  /** A body with variables that are its own, even where one function is a hook twice. */
  #placed(set: WrittenSet, hook: HookName, { body }: HookBody): Statement[] {
    const prefix = `${this.layers.length} ${hook}`;
    return rewrite(body, (node) => {
      if (node.kind !== 'variable') return undefined;
      if (node.family) return { ...node, id: `${prefix} ${node.id}`, family: `${prefix} ${node.family}` };
      const [kind, name = ''] = node.id.split(' ');
      return kind === 'captured' ? { ...node, id: this.#captured(set, name, node.name).id } : undefined;
    });
  }

  #hook(set: WrittenSet, hook: HookName, { key, value, ...span }: Entry): PlannedHook {
    const { place } = set;
    const [name, path] = [nameOf(key), nameAt([...place, key])];
    const judged = judge(value, hook === 'around', this.members.filter(set.covers), this.file, this.off);
    if ('body' in judged) {
      this.#report(span, path, 'inlined');
      this.result.copied.push(spanOf(set.literal), spanOf(value));
      this.result.outer.push(...judged.outer.map(([each]) => each));
      return { kind: 'inline', body: this.#placed(set, hook, judged) };
    }
    this.#report(span, path, 'closure', judged);
    const isUnseen = value.kind !== 'function' || value.usesReceiver();
    const kept = this.#keep(path, name, (variable) => ({ kind: 'hook', variable, place, name, isUnseen }));
    return { kind: 'closure', hook: kept, isOptional: value.kind !== 'function' };
  }

  addWritten(set: WrittenSet): void {
    const hooks = Object.fromEntries(set.hooks.map(([name, entry]) => [name, this.#hook(set, name, entry)]));
    this.layers.push({ kind: 'known', covers: set.covers, hooks });
  }

  addExpected({ value, place }: Item, names: HookName[]): void {
    const set = this.#keep(nameAt(place), 'set', (variable) => ({ kind: 'set', variable, place }));
    const confirmed = (name: string): PlannedHook => ({
      kind: 'confirmed',
      set,
      hook: this.#keep(nameAt([...place, name]), name, (variable) => ({
        kind: 'hook',
        variable,
        place,
        name,
        isUnseen: false,
      })),
    });
    const hooks = Object.fromEntries(names.map((name) => [name, confirmed(name)]));
    this.layers.push({ kind: 'known', covers: () => true, hooks });
    this.expects.push({ place, names });
    this.#report(value, nameAt(place), 'specialised', whyUnseen(value, this.off));
  }

  addLate({ value, place }: Item): void {
    const level = this.#keep(nameAt(place), 'level', (variable) => ({ kind: 'level', variable, place }));
    this.layers.push({ kind: 'late', level });
    this.#report(value, nameAt(place), 'general', whyUnseen(value, this.off));
  }
}

/** Why the methods cannot tell for themselves which sets they run, if that is so. */
function whyAllLate(plan: WrapperPlan, sets: Sets, items: Item[], members: MemberPlan[]): Message | undefined {
  if (!SETTLES.includes(sets.value('settle') ?? 'promises'))
    return catalogue.hooksLeftToRuntime('`settle` is not a constant');
  if (plan.kind !== 'opened') return undefined;
  if (items.some((item) => !item.sets))
    return catalogue.hooksLeftToRuntime('another set of its list is read when wrapping');
  if (!plan.tree) return undefined;
  const limit = ['methods', 'only', 'except'].find((name) => sets.has(name));
  if (limit)
    return catalogue.hooksLeftToRuntime(`\`${limit}\` goes by path, and one class serves every path to its type`);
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
function leftLate(
  plan: WrapperPlan,
  items: Item[],
  off: Message | undefined,
  why: (hook: Entry, path: string) => Finding,
): Layered {
  const verdicts = items.flatMap(({ value, place, sets }): Verdict[] => {
    if (!sets) return [{ ...spanOf(value), name: nameAt(place), outcome: 'general', reason: whyUnseen(value, off) }];
    return sets.flatMap((set) =>
      set.hooks.map(([, entry]): Verdict => {
        const name = nameAt([...set.place, entry.key]);
        return { ...spanOf(entry), name, outcome: 'general', reason: why(entry, name) };
      }),
    );
  });
  return { plan, verdicts, carried: [], copied: [], outer: [] };
}

/** `off` says why no hook of the file may be inlined. */
export function layerHooks(
  site: DirectSite,
  plan: WrapperPlan,
  options: Expression,
  file: FileModel,
  off: Message | undefined,
): Layered {
  const [sets, items] = [setsAt(site, options), itemsOf(options)];
  if (plan.hooks.kind !== 'late' || sets.all.length === 0)
    return { plan, verdicts: [], carried: [], copied: [], outer: [] };
  const members = allMembers(plan).filter(({ hooked }) => hooked);
  const why = whyAllLate(plan, sets, items, members);
  if (why) return leftLate(plan, items, off, (hook) => finding(hook, why));

  const unseen = items.filter((item) => !item.sets);
  const isPlain = !needsReading(plan, sets, true) && !sets.has('onWrap') && !plan.hooks.isCompact;
  const expected = new Map(isPlain && !sets.has('settle') ? unseen.map((item) => [item, expectedIn(item)]) : []);
  const isExpected = unseen.every((item) => expected.get(item));
  const layering = new Layering(site, file, members, off);
  for (const item of items) {
    if (item.sets) for (const set of item.sets) layering.addWritten(set);
    else if (isExpected) layering.addExpected(item, expected.get(item) as HookName[]);
    else layering.addLate(item);
  }
  const { layers, expects, result } = layering;
  const hasInlined = result.copied.length > 0;
  if (!hasInlined && layers.length > 0 && (plan.hooks.isCompact || !isExpected)) {
    const reasons = new Map(result.verdicts.map(({ name, reason }) => [name, reason as Finding]));
    return leftLate(plan, items, off, (_, name) => reasons.get(name) as Finding);
  }

  const kept = [...layering.kept.values()];
  const settle = (sets.value('settle') ?? 'promises') as Settle;
  const isRead = unseen.length > 0 || plan.unwraps || needsReading(plan, sets, layers.length > 0);
  const isUsed = isRead || sets.has('onWrap') || kept.some(({ kind }) => kind !== 'argument');
  const takesOptions = isUsed || !hasInlined || !isInert(site.options as Expression);
  const hooks: WrapperPlan['hooks'] =
    layers.length > 0 || treeOf(plan) || plan.unwraps
      ? { kind: 'layers', layers, kept, expects, settle, takesOptions }
      : { kind: 'none' };
  return {
    ...result,
    plan: plan.kind === 'opened' || isRead ? { ...plan, hooks } : { ...plan, hooks, reading: undefined },
  };
}
