// Hooks that get a call record.
import { idOf, nameOf } from '../model.ts';
import type { HookName, HookPlan, MemberPlan } from '../plan/plan.ts';
import { argumentsIn, byArity, copyOf, emitCall, emitResult, type Frame, isPinnable } from './call.ts';
import type { ClassScope } from './class-scope.ts';
import { attempt, block, type Lines, pascalCase, when } from './text.ts';

type GeneralHooks = Extract<HookPlan, { kind: 'general' }>;

/**
 * The runtime's `runHooks`, less the hooks that are absent. Each class has its own copy, because an
 * engine can only drop the record where it sees one hook at a call. No closure here, for the same reason.
 */
function runner(scope: ClassScope, { names }: GeneralHooks): string {
  const has = (name: HookName): boolean => names.includes(name);
  const watchers = names.filter((name) => name === 'after' || name === 'error');
  const call = has('around') ? 'around ? around(call, forward.bind(void 0, call)) : forward(call)' : 'forward(call)';
  const body = (): Lines => [
    `const { ${names.join(', ')} } = hooks;`,
    ...when(has('before'), 'before?.(call);'),
    ...(watchers.length === 0
      ? [`return ${call};`]
      : [
          ...attempt(call, has('error') ? 'error?.(call, cause)' : undefined),
          `if ((${watchers.join(' || ')}) && ${scope.helper('isPending')}(hooks, result)) return ${scope.helper('settle')}(hooks, call, result);`,
          ...when(has('after'), 'after?.(call, result);'),
          'return result;',
        ]),
  ];
  return scope.constant('runner', 'runHooks', (name) =>
    block(`const ${name} = (hooks, call, forward) =>`, body(), ';'),
  );
}

/** What `next` calls. It is given `args` only if the hook passes others. */
function forwarder(scope: ClassScope, member: MemberPlan): string {
  const method = `target${scope.access(member.key)}`;
  const call = byArity(
    member,
    argumentsIn('given'),
    (items) => `${method}(${items.join(', ')})`,
    `Reflect.apply(${method}, target, args ?? given)`,
    '!args && ',
  );
  const name = scope.constant(
    `forward ${idOf(member.key)}`,
    `forward${pascalCase(nameOf(member.key))}Call`,
    (local) => [`const ${local} = ({ target, args: given }, args) =>`, `  ${call};`],
  );
  return isPinnable(member)
    ? `pin.method ? (call, args) => Reflect.apply(pin.method, call.target, args ?? call.args) : ${name}`
    : name;
}

export function emitGeneralHooks(scope: ClassScope, member: MemberPlan, hooks: GeneralHooks, frame: Frame): Lines {
  const set = hooks.perMethod ? `hooks.methods${scope.optionalAccess(member.key)} ?? hooks` : 'hooks';
  const record = `{ method: ${scope.key(member.key)}, args, target }`;
  return [
    `const hooks = ${frame.self}[${scope.helper('HOOKS')}];`,
    ...(hooks.mayBeAbsent
      ? [`if (!hooks) return ${emitResult(scope, member, emitCall(scope, member, frame), frame)};`]
      : []),
    `const args = ${copyOf(member, frame.args)};`,
    `return ${emitResult(scope, member, `${runner(scope, hooks)}(${set}, ${record}, ${forwarder(scope, member)})`, frame)};`,
  ];
}
