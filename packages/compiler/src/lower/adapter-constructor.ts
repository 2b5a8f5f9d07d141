// The constructor of an adapter or a combination, which keeps all its state in private fields.
import { nameOf } from '../model.ts';
import type { AdapterPlan, CombinationPlan, FixedArguments, MemberPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { newVariable, type Statement, type Variable } from '../syntax/nodes.ts';
import type { ClassScope } from './class-scope.ts';

/** The parts of a member's entry in `map` that are not constants. The empty name stands for the entry itself. */
function partsOf({ route, write }: MemberPlan): string[] {
  if (route.kind === 'function') return [''];
  if (route.kind === 'computed') return ['get', ...b.when(write !== 'none', 'set')];
  const lists: Record<string, FixedArguments | undefined> =
    route.kind === 'member' ? { prepend: route.prepend, append: route.append } : {};
  return Object.keys(lists).filter((part) => lists[part] === 'fromOptions');
}

function storeRoute(scope: ClassScope, member: MemberPlan, options: Variable): Statement[] {
  return partsOf(member).map((part) => {
    const entry = b.member(b.member(options, 'map'), scope.key(member.key));
    const check = scope.helper(member.route.kind === 'member' ? 'copyList' : 'checkFunction');
    const name = b.literal(`map.${nameOf(member.key)}${part && `.${part}`}`);
    const field = b.member(b.THIS, scope.routeField(member, part || 'route'));
    return b.assign(field, b.call(check, [part ? b.member(entry, part) : entry, name]));
  });
}

/** Whether the call of `adapt` has to hand its options to the constructor. */
export const takesOptions = (plan: AdapterPlan | CombinationPlan): boolean =>
  plan.kind === 'adapter' &&
  plan.api === 'adapt' &&
  (plan.isa || plan.members.some((each) => partsOf(each).length > 0));

function storeSource(scope: ClassScope, name: string, source: b.Value): Statement {
  const checked = scope.module.checks ? b.call(scope.helper('checkObject'), [source, b.literal(name)]) : source;
  return b.assign(b.member(b.THIS, scope.sourceField(name)), checked);
}

const returnSealed = (scope: ClassScope): Statement =>
  b.returning(b.call(scope.module.helper('sealed'), [b.THIS, scope.privacy]));

/** `options` is the constructor's parameter, or for `adapter` that of the function which defines the class. */
function constructAdapter(scope: ClassScope, plan: AdapterPlan, options: Variable): b.ClassMember[] {
  const { members, isa, expose, create } = plan;
  const [source, args, field] = [newVariable('source'), newVariable('args'), scope.sourceField('source')];
  const start = create
    ? [
        b.constant(source, b.construct(scope.sourceClass(options), [b.spread(args)])),
        b.assign(b.member(b.THIS, field), source),
      ]
    : [storeSource(scope, 'source', source)];
  const passFor = b.call(scope.module.helper('passFor'), [b.THIS, b.NEW_TARGET, b.member(options, 'isa'), source]);
  const body = [
    ...start,
    ...members.flatMap((member) => storeRoute(scope, member, options)),
    ...b.when(isa, b.run(passFor)),
    returnSealed(scope),
  ];
  const parameters = create ? [b.rest(args)] : [source, ...b.when(takesOptions(plan), options)];
  const exposed = (): b.ClassMember =>
    b.method('get', scope.helper('TARGET'), [], [b.returning(scope.readField(b.THIS, field))]);
  return [b.method('constructor', 'constructor', parameters, body), ...(expose ? [exposed()] : [])];
}

export function lowerAdapterConstructor(
  scope: ClassScope,
  plan: AdapterPlan | CombinationPlan,
  options: Variable,
): b.ClassMember[] {
  if (plan.kind === 'adapter') return constructAdapter(scope, plan, options);
  const sources = newVariable('sources');
  const receivers = [...new Set(plan.members.map(({ receiver }) => receiver))].sort();
  const body = receivers.map((name) => storeSource(scope, name, b.member(sources, name)));
  return [b.method('constructor', 'constructor', [sources], [...body, returnSealed(scope)])];
}
