// Hooks that were rewritten to take just what they read.
import { idOf, nameOf, type Read } from '../model.ts';
import {
  type HookName,
  type HookPlan,
  type InlineHook,
  type InlineSet,
  isPinnable,
  type MemberPlan,
} from '../plan/plan.ts';
import { argumentsIn, copyOf, emitCall, emitResult, type Frame, listIn, pathOf } from './call.ts';
import type { ClassScope } from './class-scope.ts';
import { block, camelCase, type Lines, pascalCase, when } from './text.ts';

type InlineHooks = Extract<HookPlan, { kind: 'inline' }>;

const idOfSet = ({ index, key, isAsync }: InlineSet): string =>
  `${index} ${key === undefined ? '' : idOf(key)} ${isAsync}`;
const nameOfSet = ({ key, isAsync }: InlineSet): string =>
  (isAsync ? 'Async' : '') + (key === undefined ? '' : pascalCase(nameOf(key)));

export const sharesHooks = ({ plan: { hooks } }: ClassScope): boolean => hooks.kind === 'inline' && hooks.areShared;

const setInOptions = (index: number | undefined): string => (index === undefined ? 'options' : `options[${index}]`);

const hookInOptions = (scope: ClassScope, { index, key, isAsync }: InlineSet, name: string): string =>
  `${setInOptions(index)}${key === undefined ? '' : `.methods${scope.access(key)}`}.${name}${isAsync ? 'Async' : ''}`;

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

/** A rewritten hook, as one that takes a call record again. */
function restoredHook(name: string, hook: string, { reads, takesSecond }: InlineHook): string {
  const fromRecord = (read: Read): string => {
    if (typeof read === 'number') return `call.args[${read}]`;
    return read === 'count' ? 'call.args.length' : `call.${read}`;
  };
  const second = name === 'around' ? ['value', 'call.args'] : ['value'];
  return `(call, value) => ${hook}(${[...reads.map(fromRecord), ...when(takesSecond, ...second)].join(', ')})`;
}

/** The options as they were written, for the runtime, which runs the hooks of members that no class lists. */
export function restoredOptions(scope: ClassScope, { sets, length }: InlineHooks): string {
  const entriesOf = (set: InlineSet): string[] =>
    Object.entries(set.hooks).map(
      ([name, hook]) =>
        `${name}${set.isAsync ? 'Async' : ''}: ${restoredHook(name, hookInOptions(scope, set, name), hook)}`,
    );
  const restore = (index: number | undefined): string => {
    const own = sets.filter((set) => set.index === index);
    if (own.length === 0) return setInOptions(index);
    const methods = new Map<string, string[]>();
    for (const set of own) {
      const name = set.key === undefined ? '' : `[${scope.key(set.key)}]`;
      methods.set(name, [...(methods.get(name) ?? []), ...entriesOf(set)]);
    }
    const named = [...methods].flatMap(([name, entries]) => when(name, `${name}: { ${entries.join(', ')} }`));
    const entries = [...(methods.get('') ?? []), ...when(named.length > 0, `methods: { ${named.join(', ')} }`)];
    return `{ ...${setInOptions(index)}, ${entries.join(', ')} }`;
  };
  return length === undefined
    ? restore(undefined)
    : `[${Array.from({ length }, (_, index) => restore(index)).join(', ')}]`;
}

function readFrom(scope: ClassScope, member: MemberPlan, { self, target, args }: Frame, read: Read): string {
  if (typeof read === 'number') return args.at(read);
  if (read === 'path') return pathOf(scope, member, self);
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

/** Hands any other thenable to the runtime, which waits for the caller to subscribe. */
function awaiter(scope: ClassScope, set: InlineSet): string {
  const watchers = (['after', 'error'] as const).flatMap((name) => {
    const hook = set.hooks[name];
    return hook ? `${name}: ${restoredHook(name, placeOf(scope, set, name, 'self'), hook)}` : [];
  });
  const hooks = `{ ${watchers.join(', ')}, awaited: true, handedOut: self[${scope.helper('HOOKS')}].handedOut }`;
  return scope.constant(`await ${idOfSet(set)}`, `await${nameOfSet(set)}Result`, (name) => [
    `const ${name} = (result, self, call) =>`,
    `  ${scope.module.helper('watchOutcome')}(${hooks}, call, result);`,
  ]);
}

const withOwner = (scope: ClassScope, frame: Frame): Frame =>
  scope.plan.unwraps ? { ...frame, owner: `${frame.self}[${scope.helper('HOOKS')}]` } : frame;

/** What `next` calls: the sets that lie inside one, and then the target. */
function innerStage(scope: ClassScope, member: MemberPlan, outer: InlineSet, inner: InlineSet[]): string {
  const frame = withOwner(scope, { self: 'self', target: 'target', args: argumentsIn('args') });
  const head = (name: string): string => `const ${name} = (${['args', 'target', ...outer.carries].join(', ')}) =>`;
  const wanted = `${inner.length > 0 ? 'hook' : 'forward'}${pascalCase(nameOf(member.key))}Call`;
  return scope.constant(`stage ${inner.length} ${scope.idOf(member)}`, wanted, (name) =>
    inner.length > 0
      ? block(
          head(name),
          returning(emitSets(scope, member, inner, frame), (result) => result),
          ';',
        )
      : [head(name), `  ${emitCall(scope, member, frame)};`],
  );
}

/** Statements, and then the expression for the result. If that is `result`, they assign to it. */
interface Steps {
  lines: Lines;
  result: string;
}

const returning = ({ lines, result }: Steps, finish: (result: string) => string): Lines => [
  ...when(result === 'result', 'let result;'),
  ...lines,
  `return ${finish(result)};`,
];

/** What one set does with the `result` once it is there. */
function watchResult(
  scope: ClassScope,
  member: MemberPlan,
  set: InlineSet,
  frame: Frame,
  after: string | undefined,
): Lines {
  const { self, target, args } = frame;
  const { hooks } = scope.plan;
  const reads = watchedReads(set).map((read) => readFrom(scope, member, frame, read));
  const settled = `${settler(scope, set)}(${['result', ...when(!sharesHooks(scope), self), ...reads].join(', ')})`;
  // The engine inlines only so much, and a result that is no object need not use any of that up.
  const lines = [`if (typeof result === "object" && ${scope.helper('isPlainPromise')}(result)) result = ${settled};`];
  if (hooks.kind === 'inline' && hooks.awaits) {
    const list = hooks.needsArray ? args.list : listIn(scope, args);
    const record = `{ method: ${scope.key(member.key)}, path: ${pathOf(scope, member, self)}, args: ${list}, target: ${target} }`;
    lines.push(
      `else if (${scope.helper('isThenable')}(result)) result = ${awaiter(scope, set)}(result, ${self}, ${record});`,
    );
  }
  return [...lines, ...when(after, `else ${after};`)];
}

function emitSets(scope: ClassScope, member: MemberPlan, [set, ...inner]: InlineSet[], frame: Frame): Steps {
  if (!set) return { lines: [], result: emitCall(scope, member, frame) };
  const { before, around, after, error } = set.hooks;
  const invoke = (name: HookName, hook: InlineHook, ...second: string[]): string => {
    const values = hook.reads.map((read) => readFrom(scope, member, frame, read));
    return callHook(scope, set, name, frame.self, [...values, ...when(hook.takesSecond, ...second)]);
  };
  const carry = (each: 'self' | 'pin'): string => {
    if (each === 'self') return frame.self;
    return isPinnable(member) ? 'pin' : 'void 0';
  };
  const next = (): string[] => [
    innerStage(scope, member, set, inner),
    frame.args.list,
    frame.target,
    ...set.carries.map(carry),
  ];
  const inside = around
    ? { lines: [], result: invoke('around', around, ...(around.takesSecond ? next() : [])) }
    : emitSets(scope, member, inner, frame);

  const start = before ? [`${invoke('before', before)};`] : [];
  if (!after && !error) return { ...inside, lines: [...start, ...inside.lines] };
  const run = [...inside.lines, ...when(inside.result !== 'result', `result = ${inside.result};`)];
  const tried = error
    ? [
        ...block('try', run).slice(0, -1),
        ...block('} catch (cause)', [`${invoke('error', error, 'cause')};`, 'throw cause;']),
      ]
    : run;
  const watched = watchResult(scope, member, set, frame, after && invoke('after', after, 'result'));
  return { lines: [...start, ...tried, ...watched], result: 'result' };
}

export function emitInlineHooks(scope: ClassScope, member: MemberPlan, hooks: InlineHooks, given: Frame): Lines {
  const sets = hooks.sets.filter(({ covers }) => covers(member));
  const frame = withOwner(scope, hooks.needsArray ? { ...given, args: argumentsIn('args') } : given);
  return [
    ...when(hooks.needsArray, `const args = ${copyOf(scope, member, given.args)};`),
    ...returning(emitSets(scope, member, sets, frame), (result) => emitResult(scope, member, result, frame)),
  ];
}
