import { type DirectSite, type HookSyntax, idOf, isReachable, type Key, type Read } from '../model.ts';
import { entryOf, hasOnly, keyIn, type ObjectLiteral } from './options.ts';
import type { ClassPlan, Edit, HookName, InlineHook, InlineSet } from './plan.ts';
import { HOOK_NAMES, optionNames } from './wrapper.ts';

type WrittenSet = { key: Key | undefined; hooks: [HookName, HookSyntax][] };

/** Gives a name that nothing in the user's file has. */
type FreshName = (wanted: string) => string;

function writtenSet(key: Key | undefined, object: ObjectLiteral): WrittenSet | undefined {
  const hooks: WrittenSet['hooks'] = [];
  for (const name of HOOK_NAMES) {
    const value = entryOf(object, name);
    if (!value) continue;
    const syntax = value.kind === 'function' ? value.hook() : undefined;
    if (!syntax || (name === 'around' && syntax.next === 'escapes')) return undefined;
    hooks.push([name, syntax]);
  }
  return { key, hooks };
}

/** Every set of hooks at a site, outermost first, if all of them can be rewritten. */
function writtenSets(site: DirectSite, options: ObjectLiteral): WrittenSet[] | undefined {
  const [methods, settle, onWrap] = ['methods', 'settle', 'onWrap'].map((name) => entryOf(options, name));
  if (
    !hasOnly(options, optionNames(site)) ||
    (settle && keyIn(settle) !== 'promises') ||
    (methods && methods.kind !== 'object')
  )
    return undefined;
  // Through `this` it could reach the hooks, whose parameters are about to change.
  if (onWrap && !(onWrap.kind === 'function' && !onWrap.usesReceiver())) return undefined;
  const sets = [
    writtenSet(undefined, options),
    ...(methods?.entries ?? []).map(({ key, value }) =>
      isReachable(key) && value.kind === 'object' && hasOnly(value, HOOK_NAMES) ? writtenSet(key, value) : undefined,
    ),
  ];
  return sets.every((set) => set !== undefined) ? sets.filter(({ hooks }) => hooks.length > 0) : undefined;
}

const nameFor = (read: Read): string =>
  typeof read === 'number'
    ? `callArg${read}`
    : { method: 'callMethod', target: 'callTarget', args: 'callArgs', count: 'callArgCount' }[read];

function rewrite(
  name: HookName,
  syntax: HookSyntax,
  carries: string[],
  needsArray: boolean,
  fresh: FreshName,
  edits: Edit[],
): InlineHook {
  const { call, next } = syntax;
  const parameters = [...syntax.bindings];
  for (const use of syntax.reads) {
    // Once some hook holds the array it could change it, so the others have to look in it too.
    const { start, end, read } = needsArray && use.args ? { ...use.args, read: 'args' as const } : use;
    const code = fresh(nameFor(read));
    if (!parameters.some((each) => each.name === code)) parameters.push({ read, name: code });
    edits.push({ kind: 'expression', start, end, code });
  }
  // A hook that reads nothing keeps its first parameter, so that the second stays in its place.
  if (call && parameters.length === 0) parameters.push({ read: 'method', name: fresh(nameFor('method')) });
  if (call) edits.push({ kind: 'parameter', ...call, names: parameters.map((each) => each.name) });
  if (name === 'around' && typeof next === 'object') {
    const passed = ['Args', 'Target', ...carries.map((each) => (each === 'self' ? 'Wrapper' : 'Pin'))].map((each) =>
      fresh(`next${each}`),
    );
    edits.push({ kind: 'parameter', start: next.start, end: next.end, isBare: false, names: [next.name, ...passed] });
    for (const { start, end, count, endOfLast } of next.calls) {
      edits.push({ kind: 'arguments', start, end, at: endOfLast, isFirst: count === 0, codes: passed.slice(count) });
    }
  }
  return { reads: parameters.map(({ read }) => read), takesSecond: next !== undefined };
}

/**
 * Rewrites hooks that are function literals to take just what they read, so that a call allocates
 * neither a record nor a `next` closure. If any hook at the site might tell the difference, none changes.
 */
export function inlineHooks(site: DirectSite, plan: ClassPlan, fresh: FreshName): { plan: ClassPlan; edits: Edit[] } {
  const { options } = site;
  // Members that the class does not list run their hooks through the runtime, which passes a record.
  const isEligible =
    plan.hooks.kind === 'general' && !plan.transparent && plan.unnamed !== 'methods' && !plan.bindsLate;
  const literal = options !== 'unseen' && options?.kind === 'object' ? options : undefined;
  const written = isEligible && literal && writtenSets(site, literal);
  if (!written) return { plan, edits: [] };

  const needsArray = written.some(({ hooks }) =>
    hooks.some(([, { bindings, reads }]) => [...bindings, ...reads].some(({ read }) => read === 'args')),
  );
  // `{ args: [key] }` is read when the hook runs, which for a promise may be after another hook changed the array.
  const readsLate = ([name, { bindings }]: WrittenSet['hooks'][number]): boolean =>
    (name === 'after' || name === 'error') && bindings.some(({ read }) => typeof read === 'number');
  if (needsArray && written.some(({ hooks }) => hooks.some(readsLate))) return { plan, edits: [] };

  // The base class of a `Wrapper` subclass is defined before any options are evaluated.
  const areShared = site.api !== 'Wrapper' && literal.capturesNothing();
  const edits: Edit[] = [];
  const sets = written.map(({ key, hooks }): InlineSet => {
    const covered = plan.members.filter(
      (member) => member.hooked && (key === undefined || idOf(member.key) === idOf(key)),
    );
    const carries: InlineSet['carries'] = [];
    if (key === undefined && written.length > 1 && !areShared) carries.push('self');
    if (covered.some(({ form, write }) => form === 'detached' && write === 'through')) carries.push('pin');
    const rewritten = hooks.map(([name, syntax]) => [name, rewrite(name, syntax, carries, needsArray, fresh, edits)]);
    return { key, carries, hooks: Object.fromEntries(rewritten) };
  });
  return { plan: { ...plan, checksOptions: false, hooks: { kind: 'inline', sets, needsArray, areShared } }, edits };
}
