// Hooks that were rewritten to take just what they read.
import { idOf, nameOf, type Read } from '../model.ts';
import type { HookName, HookPlan, InlineHook, InlineSet, MemberPlan } from '../plan/plan.ts';
import { argumentsIn, copyOf, emitCall, emitResult, type Frame, isPinnable } from './call.ts';
import type { ClassScope } from './class-scope.ts';
import { attempt, block, camelCase, type Lines, pascalCase, when } from './text.ts';

type InlineHooks = Extract<HookPlan, { kind: 'inline' }>;

const idOfSet = ({ key }: InlineSet): string => (key === undefined ? '' : idOf(key));
const nameOfSet = ({ key }: InlineSet): string => (key === undefined ? '' : pascalCase(nameOf(key)));

export const sharesHooks = ({ plan: { hooks } }: ClassScope): boolean => hooks.kind === 'inline' && hooks.areShared;

const hookInOptions = (scope: ClassScope, { key }: InlineSet, name: string): string =>
  `options${key === undefined ? '' : `.methods${scope.access(key)}`}.${name}`;

/** Where a hook is kept: in a constant of the class, or on each wrapper. */
function placeOf(scope: ClassScope, set: InlineSet, name: string, self: string): string {
  const [id, wanted] = [`${name} ${idOfSet(set)}`, camelCase(`${name} ${nameOfSet(set)}`)];
  return sharesHooks(scope)
    ? scope.constant(id, wanted, (local) => [`const ${local} = ${hookInOptions(scope, set, name)};`])
    : `${self}[${scope.slot(id, wanted)}]`;
}

/** Moves each hook from the options to the wrapper. */
export const keepInlineHooks = (scope: ClassScope, { sets, areShared }: InlineHooks): Lines =>
  (areShared ? [] : sets).flatMap((set) =>
    Object.keys(set.hooks).map((name) => `${placeOf(scope, set, name, 'this')} = ${hookInOptions(scope, set, name)};`),
  );

function readFrom(scope: ClassScope, member: MemberPlan, { target, args }: Frame, read: Read): string {
  if (typeof read === 'number') return args.at(read);
  return { method: scope.key(member.key), target, args: args.list, count: `${args.list}.length` }[read];
}

const callHook = (scope: ClassScope, set: InlineSet, name: HookName, self: string, passed: string[]): string =>
  `${placeOf(scope, set, name, self)}(${passed.join(', ')})`;

const watchedReads = ({ hooks: { after, error } }: InlineSet): Read[] => [
  ...new Set([...(after?.reads ?? []), ...(error?.reads ?? [])]),
];

/** Waits for a promise. Kept out of the methods, where its closures would slow down every call. */
function settler(scope: ClassScope, set: InlineSet): string {
  const { after, error } = set.hooks;
  const local = (read: Read): string => (typeof read === 'number' ? `arg${read}` : read);
  const handler = (name: HookName, hook: InlineHook, value: string, end: string): Lines =>
    block(
      `(${value}) =>`,
      [
        `${callHook(scope, set, name, 'self', [...hook.reads.map(local), ...when(hook.takesSecond, value)])};`,
        `${end} ${value};`,
      ],
      ',',
    );
  return scope.constant(`settle ${idOfSet(set)}`, `settle${nameOfSet(set)}`, (name) => [
    `const ${name} = (${['result', ...when(!sharesHooks(scope), 'self'), ...watchedReads(set).map(local)].join(', ')}) => result.then(`,
    ...[
      ...(after ? handler('after', after, 'value', 'return') : ['void 0,']),
      ...(error ? handler('error', error, 'cause', 'throw') : []),
    ].map((line) => `  ${line}`),
    ');',
  ]);
}

/** What lies inside one set of hooks, as a function: the method's own set, or the call itself. */
function innerStage(scope: ClassScope, member: MemberPlan, outer: InlineSet, inner: InlineSet[]): string {
  const frame: Frame = { self: 'self', target: 'target', args: argumentsIn('args') };
  const head = (name: string): string => `const ${name} = (${['args', 'target', ...outer.carries].join(', ')}) =>`;
  const wanted = `${inner.length > 0 ? 'hook' : 'forward'}${pascalCase(nameOf(member.key))}Call`;
  return scope.constant(`stage ${inner.length} ${idOf(member.key)}`, wanted, (name) =>
    inner.length > 0
      ? block(
          head(name),
          emitSets(scope, member, inner, frame, (result) => result),
          ';',
        )
      : [head(name), `  ${emitCall(scope, member, frame)};`],
  );
}

function emitSets(
  scope: ClassScope,
  member: MemberPlan,
  [set, ...inner]: InlineSet[],
  frame: Frame,
  finish: (result: string) => string,
): Lines {
  if (!set) return [`return ${finish(emitCall(scope, member, frame))};`];
  const { before, around, after, error } = set.hooks;
  const values = (reads: Read[]): string[] => reads.map((read) => readFrom(scope, member, frame, read));
  const invoke = (name: HookName, hook: InlineHook, ...second: string[]): string =>
    callHook(scope, set, name, frame.self, [...values(hook.reads), ...when(hook.takesSecond, ...second)]);
  const carried = [
    frame.args.list,
    frame.target,
    ...set.carries.map((each) => (each === 'self' ? frame.self : isPinnable(member) ? 'pin' : 'void 0')),
  ];
  const stage = (): string => innerStage(scope, member, set, inner);
  const call = around
    ? invoke('around', around, ...(around.takesSecond ? [stage(), ...carried] : []))
    : inner.length > 0
      ? `${stage()}(${carried.join(', ')})`
      : emitCall(scope, member, frame);

  const start = before ? [`${invoke('before', before)};`] : [];
  if (!after && !error) return [...start, `return ${finish(call)};`];
  const settled = `${settler(scope, set)}(${['result', ...when(!sharesHooks(scope), frame.self), ...values(watchedReads(set))].join(', ')})`;
  return [
    ...start,
    ...attempt(call, error && invoke('error', error, 'cause')),
    `if (${scope.helper('isPlainPromise')}(result)) return ${finish(settled)};`,
    ...(after ? [`${invoke('after', after, 'result')};`] : []),
    `return ${finish('result')};`,
  ];
}

export function emitInlineHooks(scope: ClassScope, member: MemberPlan, hooks: InlineHooks, given: Frame): Lines {
  const sets = hooks.sets.filter(({ key }) => key === undefined || idOf(key) === idOf(member.key));
  const frame = hooks.needsArray ? { ...given, args: argumentsIn('args') } : given;
  return [
    ...when(hooks.needsArray, `const args = ${copyOf(member, given.args)};`),
    ...emitSets(scope, member, sets, frame, (result) => emitResult(scope, member, result, frame)),
  ];
}
