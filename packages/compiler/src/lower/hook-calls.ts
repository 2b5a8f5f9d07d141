// The sets of hooks that one method runs, each hook as a way to call it from that method.
import { CALL_HOOK_NAMES, variantName } from '@wrapless/runtime/rules';
import type { HookName, InlinedHook, Layer, PlannedHook } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import {
  type ES,
  type Expression,
  inPlaceOf,
  newVariable,
  notesOf,
  type Statement,
  type Variable,
  variableOf,
} from '../syntax/nodes.ts';
import { rewrite } from '../syntax/traverse.ts';
import type { Frame } from './frame.ts';

export interface Hook {
  call(record: Variable, second?: Variable): Expression;
  /** The test for a hook that may be absent. `call` then allows for that, except for an `around`. */
  isThere?: Expression;
}

/** One set of hooks in one method. */
export interface Stage {
  hooks: Partial<Record<HookName, Hook>>;
  /** Where the runtime has made the set: its variable, the statements that find it, and the level that it is part of. */
  dynamic?: { set: Variable; find: Statement[]; level: Variable };
}

const passed = (record: Variable, second: Variable | undefined): Variable[] => (second ? [record, second] : [record]);

const optional = (name: HookName, hook: Expression): Hook => ({
  isThere: hook,
  call(record, second) {
    const call = b.call(hook, passed(record, second), name !== 'around');
    return call.optional ? b.chain(call) : call;
  },
});

/** A copy of the hook's body, with variables of its own, and the method's in place of its parameters and captures. */
function copyOfHook(frame: Frame, { body, captures }: InlinedHook, record: Variable, second?: Variable): Expression {
  const variables = new Map(body.declared.map((each) => [each, { ...each }])).set(body.record, record);
  for (const [captured, stored] of captures) variables.set(captured, frame.stored(stored));
  if (second) variables.set(body.second, second);
  return rewrite(body.value, (node) => {
    const variable = variableOf(node);
    if (!variable) return undefined;
    const own = variables.get(variable);
    if (own) return { ...(node as ES.Identifier), name: own.name, variable: own };
    if (variable === body.second) return inPlaceOf(node, b.literal(undefined));
    const { module } = frame.scope;
    const isForeignGlobal = variable.isGlobal && body.source.fileName !== module.file.fileName;
    const other = isForeignGlobal ? module.hiddenGlobal(variable.name) : module.helperAt(notesOf(node).origin);
    return other && inPlaceOf(node, other);
  });
}

function hookOf(frame: Frame, name: HookName, planned: PlannedHook): Hook {
  if (planned.kind === 'inline') return { call: (record, second) => copyOfHook(frame, planned, record, second) };
  const hook = frame.stored(planned.hook);
  if (planned.kind === 'closure')
    return planned.isOptional
      ? optional(name, b.reference(hook))
      : { call: (record, second) => b.call(hook, passed(record, second)) };
  // An engine inlines the call of a method, but not one through `call` or `bind`. The set may have changed since.
  const set = frame.stored(planned.set);
  const former = b.call(frame.scope.helper('asItWas'), [set, hook]);
  const owner = b.conditional(b.binary(b.member(set, name), '===', hook), set, former);
  return { call: (record, second) => b.call(b.member(owner, name), passed(record, second)) };
}

/** The runtime has bound the hook, which engines are slow to call. It is a method of the user's set while that has it. */
function dynamicHook(hooks: Variable, name: HookName): Hook {
  const isThere = b.member(hooks, name);
  if (name === 'error') return optional(name, isThere);
  const call = (record: Variable, second?: Variable): Expression => {
    const [set, hook] = [newVariable('set'), newVariable('hook')];
    const stillHasIt = b.logical(set, '&&', b.binary(b.member(set, name), '===', hook));
    const called = b.call(b.member(b.conditional(stillHasIt, set, hooks), name), passed(record, second));
    const unbind = b.constant(b.objectPattern({ set, hook }), isThere);
    return b.blockExpression(
      name === 'around' ? [unbind, b.returning(called)] : [b.branch(isThere, [unbind, b.run(called)])],
    );
  };
  return { isThere, call };
}

function dynamicStage({ scope, member }: Frame, level: Variable): Stage {
  const [set, variant] = [newVariable('hooks'), member.promising ? newVariable('variant') : level];
  const chosen = variantName(member.promising || true);
  const own = b.chain(b.member(b.member(variant, 'methods'), scope.key(member.key), true));
  const find = [
    ...b.when(member.promising, b.constant(variant, b.logical(b.member(level, chosen), '??', level))),
    b.constant(set, b.logical(own, '??', variant)),
  ];
  const hooks = Object.fromEntries(CALL_HOOK_NAMES.map((name) => [name, dynamicHook(set, name)]));
  return { hooks, dynamic: { set, find, level } };
}

function stageOf(frame: Frame, layer: Layer): Stage[] {
  if (layer.kind === 'dynamic') return [dynamicStage(frame, frame.stored(layer.level))];
  if (!layer.covers(frame.member)) return [];
  const planned = Object.entries(layer.hooks) as [HookName, PlannedHook][];
  return [{ hooks: Object.fromEntries(planned.map(([name, hook]) => [name, hookOf(frame, name, hook)])) }];
}

/** Outermost first. */
export function stagesOf(frame: Frame): Stage[] {
  const { hooks } = frame.scope;
  if (hooks.kind === 'none' || !frame.member.hooked) return [];
  if (hooks.kind === 'dynamic') return [dynamicStage(frame, frame.level)];
  return hooks.layers.flatMap((layer) => stageOf(frame, layer));
}
