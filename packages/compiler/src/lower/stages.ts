// The sets of hooks that one method runs, each hook as an expression for that method.
import { CALL_HOOK_NAMES } from '@wrapless/runtime/rules';
import { HOOK_RUN, SECOND } from '../model.ts';
import type { HookName, Layer, PlannedHook } from '../plan/plan.ts';
import { branch, declare, type Expr, js, rewrite, type Statement, type Variable } from '../tree.ts';
import { dropUnused } from './drop.ts';
import { type Frame, LEVEL, pure } from './frame.ts';
import { flattenRuns } from './runs.ts';
import { specialise } from './specialise.ts';

/** In `value`, the fields of the call record and the second parameter are still open. */
export interface Hook {
  value: Expr;
  /** The test for one that may be absent. `value` then allows for that, except in an `around`. */
  isThere?: Expr | undefined;
}

export interface Stage {
  hooks: Partial<Record<HookName, Hook>>;
  /** Where the runtime has made the set: its variable, the statement that finds it, and the level that it is part of. */
  late?: { set: Variable; find: Statement[]; level: Variable };
}

const RECORD: Expr = { kind: 'field', field: 'record', at: -1 };
const passedTo = (name: HookName): Expr[] => (name === 'before' ? [RECORD] : [RECORD, SECOND]);

function optional(name: HookName, hook: Expr): Hook {
  return { value: js`${hook}${name === 'around' ? '' : '?.'}(${passedTo(name)})`, isThere: hook };
}

function inlined(frame: Frame, name: HookName, written: Statement[]): Hook | undefined {
  const { id } = frame.fresh(name);
  const own = rewrite(specialise(written, frame.names), (node) =>
    node.kind === 'exit' && node.from === HOOK_RUN ? { ...node, from: id } : undefined,
  );
  const value: Expr = { kind: 'run', id, body: own };
  const isIdle = name !== 'around' && dropUnused(flattenRuns([{ kind: 'do', value }])).length === 0;
  return isIdle ? undefined : { value };
}

function lowerHook(frame: Frame, name: HookName, planned: PlannedHook): Hook | undefined {
  if (planned.kind === 'inline') return inlined(frame, name, planned.body);
  const { hook } = planned;
  const passed = passedTo(name);
  if (planned.kind === 'closure') return planned.isOptional ? optional(name, hook) : { value: js`${hook}(${passed})` };
  // An engine inlines the call of a method, but not one through `call` or `bind`. The set may have changed since.
  const { set } = planned;
  const former = js`${frame.scope.helper('asItWas')}(${set}, ${hook})`;
  return { value: js`(${set}.${name} === ${hook} ? ${set} : ${former}).${name}(${passed})` };
}

/** The runtime has bound the hook, which engines are slow to call. It is a method of the user's set while that has it. */
function lateHook(frame: Frame, hooks: Variable, name: HookName): Hook {
  const isThere = pure(js`${hooks}.${name}`);
  if (name === 'error') return optional(name, isThere);
  const { id } = frame.fresh(name);
  const local = (word: string): Variable => ({ ...frame.fresh(word), family: name === 'around' ? id + word : word });
  const [set, hook] = [local('set'), local('hook')];
  const value = js`(${set} && ${set}.${name} === ${hook} ? ${set} : ${hooks}).${name}(${passedTo(name)})`;
  const pattern = js`{ ${[set, hook].map((each): Expr => ({ kind: 'shorthand', name: each.name, value: each }))} }`;
  const body: Statement[] = [declare(pattern, isThere), { kind: 'exit', from: id, value }];
  return { value: { kind: 'run', id, body: name === 'around' ? body : [branch(isThere, body)] }, isThere };
}

function lateStage(frame: Frame, level: Variable): Stage {
  const { scope, member } = frame;
  const [set, variant] = [frame.fresh('hooks'), member.promising ? frame.fresh('variant') : level];
  const chosen = member.promising === 'maybe' ? 'undeclared' : 'promising';
  const find = [
    ...(member.promising ? [declare(variant, js`${level}.${chosen} ?? ${level}`)] : []),
    declare(set, js`${variant}.methods${scope.optionalAccess(member.key)} ?? ${variant}`),
  ];
  const hooks = Object.fromEntries(CALL_HOOK_NAMES.map((name) => [name, lateHook(frame, set, name)]));
  return { hooks, late: { set, find, level } };
}

function stageOf(frame: Frame, layer: Layer): Stage[] {
  if (layer.kind === 'late') return [lateStage(frame, layer.level)];
  const hooks: Stage['hooks'] = {};
  for (const name of layer.covers(frame.member) ? CALL_HOOK_NAMES : []) {
    const hook = layer.hooks[name] && lowerHook(frame, name, layer.hooks[name]);
    if (hook) hooks[name] = hook;
  }
  return Object.keys(hooks).length > 0 ? [{ hooks }] : [];
}

/** Outermost first. A set with no hook left for the method is none of them. */
export function stagesOf(frame: Frame): Stage[] {
  const { hooks } = frame.scope;
  if (hooks.kind === 'none' || !frame.member.hooked) return [];
  return hooks.kind === 'late' ? [lateStage(frame, LEVEL)] : hooks.layers.flatMap((layer) => stageOf(frame, layer));
}
