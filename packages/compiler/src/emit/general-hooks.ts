// Hooks that get a call record.
import { nameOf } from '../model.ts';
import { type HookName, type HookPlan, isPinnable, type MemberPlan } from '../plan/plan.ts';
import { argumentsIn, byArity, copyOf, emitCall, emitResult, type Frame, pathOf } from './call.ts';
import { ANY_KEY, type ClassScope } from './class-scope.ts';
import { attempt, block, type Lines, pascalCase, when } from './text.ts';

export type GeneralHooks = Extract<HookPlan, { kind: 'general' }>;

/**
 * The runtime's `runHooks`, less the hooks that are absent. Each class has its own copy, because an
 * engine can only drop the record where it sees one hook at a call. No closure here, for the same reason.
 */
function runner(scope: ClassScope, { names }: GeneralHooks): string {
  const has = (name: HookName): boolean => names.includes(name);
  const watchers = names.filter((name) => name === 'after' || name === 'error');
  const passed = scope.plan.unwraps ? 'hooks, call' : 'call';
  const forward = `forward(${passed})`;
  const call = has('around') ? `around ? around(call, forward.bind(void 0, ${passed})) : ${forward}` : forward;
  const body = (): Lines => [
    ...when(names.length > 0, `const { ${names.join(', ')} } = hooks;`),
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
  const { unwraps } = scope.plan;
  const takeBack = (helper: string, code: string): string =>
    unwraps ? `${scope.helper(helper)}(hooks, ${code})` : code;
  const head = (record: string): string => `(${[...when(unwraps, 'hooks'), record, 'args'].join(', ')}) =>`;
  const method = `target${scope.access(member.key)}`;
  const call = byArity(
    member,
    argumentsIn('given'),
    (items) => `${method}(${items.map((item) => takeBack('inward', item)).join(', ')})`,
    `Reflect.apply(${scope.helper('checkMethod')}(${method}, ${scope.key(member.key)}), target, ${takeBack('allInward', 'args ?? given')})`,
    '!args && ',
  );
  const isForAny = member.key === ANY_KEY;
  const name = scope.constant(
    isForAny ? 'forward' : `forward ${scope.idOf(member)}`,
    `forward${pascalCase(nameOf(member.key))}Call`,
    (local) => [`const ${local} = ${head(`{ target, ${isForAny ? 'method: key, ' : ''}args: given }`)}`, `  ${call};`],
  );
  if (!isPinnable(member)) return name;
  const pinned = `Reflect.apply(pin.method, call.target, ${takeBack('allInward', 'args ?? call.args')})`;
  return `pin.method ? ${head('call')} ${pinned} : ${name}`;
}

export function emitGeneralHooks(scope: ClassScope, member: MemberPlan, hooks: GeneralHooks, frame: Frame): Lines {
  const variant = member.promising && (member.promising === 'maybe' ? 'undeclared' : 'promising');
  const level = variant ? 'variant' : 'hooks';
  const set = hooks.perMethod ? `${level}.methods${scope.optionalAccess(member.key)} ?? ${level}` : level;
  const record = `{ method: ${scope.key(member.key)}, path: ${pathOf(scope, member, frame.self)}, args, target }`;
  return [
    `const hooks = ${frame.self}[${scope.helper('HOOKS')}];`,
    ...(hooks.mayBeAbsent
      ? [`if (!hooks) return ${emitResult(scope, member, emitCall(scope, member, frame), frame)};`]
      : []),
    ...when(variant, `const variant = hooks.${variant} ?? hooks;`),
    ...when(frame.args.list !== 'args', `const args = ${copyOf(member, frame.args)};`),
    `return ${emitResult(scope, member, `${runner(scope, hooks)}(${set}, ${record}, ${forwarder(scope, member)})`, frame)};`,
  ];
}
