import { idOf, nameOf } from '../model.ts';
import { isPinnable, type MemberPlan } from '../plan/plan.ts';
import { ANY_KEY, type ClassScope } from './class-scope.ts';
import { literal } from './text.ts';

/** The arguments of a call, as code. */
export interface Arguments {
  /** An array, or the `arguments` object. */
  list: string;
  at(index: number): string;
}

/** The names that stand for the parts of a call in some function body. */
export interface Frame {
  self: string;
  target: string;
  args: Arguments;
  /** The hooks that know what the wrapper has handed out, if an argument may be such a thing. */
  owner?: string | undefined;
}

export const ownArguments = (parameters: string[]): Arguments => ({
  list: 'arguments',
  at: (index) => parameters[index] ?? `arguments[${index}]`,
});
export const argumentsIn = (list: string): Arguments => ({ list, at: (index) => `${list}[${index}]` });

const MOST_ARITIES = 3;
/**
 * `Reflect.apply` is shorter than a direct call for each count of arguments. V8 runs it as fast, and JavaScriptCore
 * takes two nanoseconds more. A class with more members than this takes the shorter form, as does a bare forwarder.
 */
const MOST_DIRECT_CALLS = 64;

/**
 * One branch for each likely count of arguments, then one for any other. Engines inline a call, and
 * drop an array, only where they can see its length.
 */
function byArity(
  member: MemberPlan,
  args: Arguments,
  exactly: (items: string[]) => string,
  otherwise: string,
  conditions: string[] = [],
): string {
  const most = Math.min(member.mostArguments, member.fewestArguments + MOST_ARITIES - 1);
  let code = otherwise;
  for (let count = most; count >= member.fewestArguments; count--) {
    const items = Array.from({ length: count }, (_, index) => args.at(index));
    code = `${[`${args.list}.length === ${count}`, ...conditions].join(' && ')} ? ${exactly(items)} : ${code}`;
  }
  return code;
}

/** The arguments in a new array. A spread of `arguments` slows JavaScriptCore down even where it never runs. */
export function listIn(scope: ClassScope, { list }: Arguments): string {
  const listOf = scope.constant('listOf', 'listOf', (name) => [`const ${name} = (...items) => items;`]);
  return `${listOf}.apply(void 0, ${list})`;
}

/** The same, as a literal for each likely count. */
export const copyOf = (scope: ClassScope, member: MemberPlan, args: Arguments): string =>
  byArity(member, args, (items) => `[${items.join(', ')}]`, listIn(scope, args));

/** The private field that holds a part of a member's entry in `map`. */
export const routeField = (scope: ClassScope, { key }: MemberPlan, part: string): string =>
  scope.field(`${idOf(key)} ${part}`, `${nameOf(key)} ${part}`);

/** `call.path`. The dot in a well-known symbol's name is part of its description. */
export function pathOf(scope: ClassScope, { key }: MemberPlan, self: string): string {
  const own = (): string => {
    if (typeof key === 'string' || key.reach?.kind === 'wellKnown') return literal(nameOf(key));
    return key === ANY_KEY ? 'key' : `${scope.helper('nameOf')}(${scope.key(key)})`;
  };
  return scope.plan.tree === true ? `${self}[${scope.helper('PATH')}] + ${own()}` : own();
}

/** The arguments as the target should get them. */
function passedIn(
  scope: ClassScope,
  { callbacks, primitives }: MemberPlan,
  { self, target, args, owner }: Frame,
): Arguments {
  if (callbacks.length > 0)
    return argumentsIn(
      `${scope.helper('guardArguments')}(${args.list}, [${callbacks.join(', ')}], ${target}, ${self})`,
    );
  if (!owner) return args;
  return {
    list: `${scope.helper('allInward')}(${owner}, ${args.list})`,
    at: (index) =>
      primitives.includes(index) ? args.at(index) : `${scope.helper('inward')}(${owner}, ${args.at(index)})`,
  };
}

/** The call that serves a member. */
export function emitCall(scope: ClassScope, member: MemberPlan, frame: Frame): string {
  const { route, callbacks } = member;
  const { self, target } = frame;
  const args = passedIn(scope, member, frame);
  if (route.kind === 'getter') return target + scope.access(route.to);
  if (route.kind === 'setter') return `void (${target}${scope.access(route.to)} = ${args.at(0)})`;
  const choose = (exactly: (items: string[]) => string, otherwise: string, conditions?: string[]): string =>
    callbacks.length > 0
      ? otherwise
      : byArity(member, { ...args, list: frame.args.list }, exactly, otherwise, conditions);
  if (route.kind !== 'member')
    return choose((items) => `route(${[target, ...items].join(', ')})`, `route(${target}, ...${args.list})`);

  const fixed = (part: 'prepend' | 'append'): string[] => {
    const list = route[part] ?? [];
    return list === 'fromOptions' ? [`...${scope.fieldOf(self, routeField(scope, member, part))}`] : list.map(literal);
  };
  const [before, after] = [fixed('prepend'), fixed('append')];
  const method = target + scope.access(route.to);
  const direct = (items: string[]): string => `${method}(${[...before, ...items, ...after].join(', ')})`;
  const list =
    before.length + after.length > 0 ? `[${[...before, `...${args.list}`, ...after].join(', ')}]` : args.list;
  const key = scope.key(route.to);
  const isThere = `${key} in ${target}`;
  // Never `method.apply(…)`: an RPC stub takes `apply` for a remote member.
  const applied = (callee: string): string => `${scope.helper('applyMethod')}(${callee}, ${target}, ${list}, ${key})`;
  if (isPinnable(member)) return choose(direct, applied(`pin.method ?? ${method}`), ['!pin.method', isThere]);
  const isBareForwarder = !scope.isSealed && !member.hooked;
  const prefersApply = member.hasRest || isBareForwarder || scope.plan.members.length > MOST_DIRECT_CALLS;
  if (prefersApply && list === 'arguments' && member.form === 'method')
    return `Reflect.apply(${scope.helper('checkMethod')}(${method}, ${key}), ${target}, arguments)`;
  return choose(direct, applied(method), [isThere]);
}

/** A result or a property's value, as the caller may have it. */
export function emitResult(
  scope: ClassScope,
  member: MemberPlan,
  value: string,
  { self, target }: Omit<Frame, 'args'>,
): string {
  const { swap, form } = member;
  const plain = member.unguard ? `${scope.helper('unguard')}(${value})` : value;
  if (swap === 'none') return plain;
  if (swap === 'iterator') return `${scope.helper('sealIterator')}(${plain}, ${target}, ${scope.key(member.key)})`;
  const forValue = scope.plan.tree === true ? 'swapInTree' : 'swap';
  const forPromise = form === 'data' ? 'swapPromisedData' : 'swapPromised';
  const helper = swap === 'value' ? forValue : forPromise;
  return `${scope.helper(helper)}(${plain}, ${target}, ${self})`;
}
