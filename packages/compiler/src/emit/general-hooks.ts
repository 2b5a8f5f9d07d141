// Hooks that get a call record.
import { nameOf } from '../model.ts';
import { type HookName, type HookPlan, isPinnable, type MemberPlan } from '../plan/plan.ts';
import { argumentsIn, copyOf, emitCall, emitResult, type Frame, pathOf } from './call.ts';
import { ANY_KEY, type ClassScope } from './class-scope.ts';
import { attempt, block, type Lines, pascalCase, when } from './text.ts';

export type GeneralHooks = Extract<HookPlan, { kind: 'general' }>;

/**
 * The runtime's `runHooks`, less the hooks that are absent. Each method has its own copy, because an engine can
 * only drop the record where it compiles the hook, the record and the call as one. No closure, for the same reason.
 */
function runHooks(scope: ClassScope, member: MemberPlan, { names }: GeneralHooks, frame: Frame): Lines {
  const has = (name: HookName): boolean => names.includes(name);
  const watchers = names.filter((name) => name === 'after' || name === 'error').map((name) => `hooks.${name}`);
  const passed = scope.plan.unwraps ? 'hooks, call' : 'call';
  const owner = scope.plan.unwraps ? 'hooks' : undefined;
  const plain = emitCall(scope, member, { ...frame, target: 'call.target', args: argumentsIn('call.args'), owner });
  const next = (): string => `${forwarder(scope, member)}.bind(void 0, ${passed})`;
  const call = has('around') ? `hooks.around ? hooks.around(call, ${next()}) : ${plain}` : plain;
  const finish = (result: string): string => emitResult(scope, member, result, frame);
  const start = when(has('before'), 'hooks.before?.(call);');
  if (watchers.length === 0) return [...start, `return ${finish(call)};`];
  return [
    ...start,
    ...attempt(call, has('error') ? 'hooks.error?.(call, cause)' : undefined),
    `if ((${watchers.join(' || ')}) && ${scope.helper('isPending')}(hooks, result)) result = ${scope.helper('settle')}(hooks, call, result);`,
    ...when(has('after'), 'else hooks.after?.(call, result);'),
    `return ${finish('result')};`,
  ];
}

/** What `next` calls. It is given `others` only if the hook passes other arguments. */
function forwarder(scope: ClassScope, member: MemberPlan): string {
  const { unwraps } = scope.plan;
  const isForAny = member.key === ANY_KEY;
  const record = `{ target, ${isForAny ? 'method: key, ' : ''}args: given }`;
  const parameters = [...when(unwraps, 'hooks'), record, 'others'];
  const frame: Frame = {
    self: 'self',
    target: 'target',
    args: argumentsIn('args'),
    owner: unwraps ? 'hooks' : undefined,
  };
  const head = `(${parameters.join(', ')}) =>`;
  const body = ['const args = others ?? given;', `return ${emitCall(scope, member, frame)};`];
  // A detached method has its pin to itself.
  if (isPinnable(member)) return `(${head} { ${body.join(' ')} })`;
  return scope.constant(
    isForAny ? 'forward' : `forward ${scope.idOf(member)}`,
    `forward${pascalCase(nameOf(member.key))}Call`,
    (name) => block(`const ${name} = ${head}`, body, ';'),
  );
}

export function emitGeneralHooks(scope: ClassScope, member: MemberPlan, hooks: GeneralHooks, frame: Frame): Lines {
  const variant = member.promising && (member.promising === 'maybe' ? 'undeclared' : 'promising');
  const all = variant ? 'variant' : 'level';
  const isChosen = !!variant || hooks.perMethod;
  const kept = isChosen ? 'level' : 'hooks';
  const set = hooks.perMethod ? `${all}.methods${scope.optionalAccess(member.key)} ?? ${all}` : all;
  const unhooked = (): string => emitResult(scope, member, emitCall(scope, member, frame), frame);
  return [
    `const ${kept} = ${frame.self}[${scope.helper('HOOKS')}];`,
    ...(hooks.mayBeAbsent ? [`if (!${kept}) return ${unhooked()};`] : []),
    ...when(variant, `const variant = level.${variant} ?? level;`),
    ...when(isChosen, `const hooks = ${set};`),
    ...when(frame.args.list !== 'args', `const args = ${copyOf(scope, member, frame.args)};`),
    `const call = { method: ${scope.key(member.key)}, path: ${pathOf(scope, member, frame.self)}, args, target };`,
    ...runHooks(scope, member, hooks, frame),
  ];
}
