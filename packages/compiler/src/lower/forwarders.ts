// The members that take the place of a call of `forward`. They use no helper, and read as if written by hand.
import type { Key } from '../model.ts';
import type { Forwarder, ForwardersPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type Expression, newVariable, type Statement, type Variable } from '../syntax/nodes.ts';
import type { Change } from './call-site.ts';
import type { ModuleScope } from './module-scope.ts';

function lowerForwarder(module: ModuleScope, { finder }: ForwardersPlan, forwarder: Forwarder): b.ClassMember[] {
  const { key, to, form, readonly, prepend, append, isAsync, givesThis } = forwarder;
  // The copies name variables that the naming phase knows nothing of.
  const taken = new Set([finder, ...prepend, ...append].flatMap(({ names }) => names));
  const variable = (name: string): Variable => (taken.has(name) ? variable(`${name}_`) : newVariable(name));
  const [args, target, result, value] = [variable('args'), variable('target'), variable('result'), variable('value')];
  const keyOf = (each: Key): b.Key => (typeof each === 'string' ? each : module.symbol(each));
  const name = key === 'constructor' ? b.literal(key) : keyOf(key);
  const memberOf = (object: b.Value) => b.member(object, keyOf(to));

  const passed = [...prepend.map((each) => each.value), b.spread(args), ...append.map((each) => each.value)];
  const use = (object: b.Value): Expression => (form === 'data' ? memberOf(object) : b.call(memberOf(object), passed));
  const awaits = !!givesThis && isAsync;
  const swaps = form === 'data' ? givesThis === 'value' : !!givesThis;
  const keepTarget = b.constant(target, finder.value);
  const swap = (given: Variable): Expression => b.conditional(b.binary(given, '===', target), b.THIS, given);
  /** The method does not become `async` for this, since it may also throw, or give something else. */
  function swapResult(): Expression {
    if (awaits || givesThis === 'value') return swap(result);
    const settled = variable('settled');
    const chained = b.call(b.member(result, 'then'), [b.arrow([settled], swap(settled))]);
    if (givesThis === 'promise') return chained;
    return b.conditional(b.binary(result, 'instanceof', module.global('Promise')), chained, swap(result));
  }
  /** With `target` in scope. */
  const swapped = (): Statement[] => [
    b.constant(result, awaits ? { type: 'AwaitExpression', argument: use(target) } : use(target)),
    b.returning(swapResult()),
  ];
  const body = (): Statement[] => (swaps ? [keepTarget, ...swapped()] : [b.returning(use(finder.value))]);
  if (form === 'method') return [b.asynchronous(b.method('method', name, [b.rest(args)], body()), isAsync)];

  function bound(): Statement[] {
    const isPlain = passed.length === 1 && !isAsync && !swaps;
    const call = { ...b.arrow([b.rest(args)], swaps ? swapped() : use(target)), async: isAsync };
    const callee = variable('callee');
    const apply = b.arrow(
      [callee, variable('self'), args],
      b.call(b.member(module.global('Reflect'), 'apply'), [callee, target, args]),
    );
    const proxy = (): Expression => b.construct(module.global('Proxy'), [value, b.object({ apply })]);
    const withoutMembers = isPlain ? b.call(b.member(value, 'bind'), [target]) : call;
    const made = form === 'proxied' ? proxy() : withoutMembers;
    const isFunction = b.binary(b.unary('typeof', value), '===', b.literal('function'));
    return [keepTarget, b.constant(value, memberOf(target)), b.returning(b.conditional(isFunction, made, value))];
  }
  const getter = b.method('get', name, [], form === 'data' ? body() : bound());
  const given = variable('value');
  return readonly ? [getter] : [getter, b.method('set', name, [given], [b.assign(memberOf(finder.value), given)])];
}

export function lowerForwarders(module: ModuleScope, plan: ForwardersPlan): Change[] {
  const { placement, emptiesBlock, removesBlock, classEnd, forwarders, replaced } = plan;
  const { statement, block, needsSemicolon } = placement;
  const members = forwarders.flatMap((each) => lowerForwarder(module, plan, each));
  const at = emptiesBlock ? statement.start : (block?.start ?? classEnd - 1);
  const addition: Change = { kind: 'members', ...statement, members, at, classEnd, needsSemicolon, replaced };
  if (!block || !removesBlock) return [addition];
  return [addition, { kind: 'removeBlock', start: block.start, end: block.end, open: block.open }];
}
