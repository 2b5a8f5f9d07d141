import { nameOf } from '../model.ts';
import type { AdapterPlan, ConstructedPlan, MemberPlan, OpenedPlan } from '../plan/plan.ts';
import type { ClassScope } from './class-scope.ts';
import { capturedParameters, checkedOptions, keepHooks, keptValues } from './kept.ts';
import { resolved } from './member.ts';
import { block, type Lines, literal, property, when } from './text.ts';

/** The parameters of the constructor, and the members that go with it. */
export interface Construction {
  parameters: string[];
  members: Lines[];
}

/** After the first, the options if the call site passes them, and the variables that its hooks capture. */
function parametersOf(scope: ClassScope, first: string, usesOptions: boolean): string[] {
  const { hooks } = scope;
  const captured = [...capturedParameters(scope).values()];
  const takesOptions = hooks.kind !== 'layers' || hooks.takesOptions;
  return [first, ...when(takesOptions && (usesOptions || captured.length > 0), 'options'), ...captured];
}

/** Whether the constructor has the runtime's `checked` copy of the options. */
const checksAll = ({ hooks, reading }: ConstructedPlan): boolean =>
  !!reading && !(hooks.kind === 'layers' && hooks.expects.length > 0);

const readsOptions = ({ hooks, reading, onWrap }: ConstructedPlan): boolean =>
  !!reading || onWrap || (hooks.kind === 'layers' && hooks.kept.some(({ kind }) => kind !== 'argument'));

/** Where `onWrap` is found, if there may be one. Options that differ from what was expected have been read by now. */
function onWrapIn(scope: ClassScope, plan: ConstructedPlan): string | undefined {
  if (!plan.onWrap) return undefined;
  if (checksAll(plan)) return 'checked.onWrap';
  return plan.reading ? `this[${scope.helper('HOOKS')}]?.onWrap` : 'options.onWrap';
}

/** The wrapper, which `in` must be true to where T is a union. */
function opaque({ plan, module }: ClassScope): string {
  if (plan.varying.length === 0) return 'this';
  return `${module.helper('narrowed')}(this, this[${module.helper('VARYING')}], new.target)`;
}

function applyOptions(scope: ClassScope, plan: ConstructedPlan): Lines {
  const { api, bindsLate, transparent } = plan;
  const { module, className } = scope;
  const seeThrough = (): string =>
    `${module.helper('makeTransparent')}(this, new.target${api === 'Wrapper' ? ', true' : ''})`;
  const made = (): string => {
    if (transparent === 'late') return `checked.transparent ? ${seeThrough()} : ${opaque(scope)}`;
    return transparent ? seeThrough() : opaque(scope);
  };
  const isReplaced = transparent || plan.varying.length > 0;
  const [self, onWrap] = [isReplaced ? 'self' : 'this', onWrapIn(scope, plan)];
  return [
    ...keepHooks(scope, plan),
    ...(isReplaced ? [`const self = ${made()};`] : []),
    ...(bindsLate ? [`if (checked.bind) ${module.helper('bindMethods')}(${self}, ${className}.prototype);`] : []),
    ...when(onWrap, `${onWrap}?.(target, ${self});`),
    ...when(isReplaced, 'return self;'),
  ];
}

/** The statements by which the runtime makes an instance. Its options hold what the methods keep. */
export function opening(scope: ClassScope, plan: OpenedPlan, Class: string, [first = '']: string[]): Lines {
  const kept = keptValues(scope).map(({ value }) => value);
  const passed = [Class, first, 'checked', `${plan.tree === true}`, ...when(plan.api === 'Wrapper', 'new.target')];
  return [
    ...checkedOptions(scope, plan.reading, 'const checked = '),
    ...when(kept.length > 0, `checked.kept = [${kept.join(', ')}];`),
    `return ${scope.module.helper(plan.api === 'delegate' ? 'openDelegate' : 'openWrapper')}(${passed.join(', ')});`,
  ];
}

function constructWrapper(scope: ClassScope, plan: ConstructedPlan | OpenedPlan): Construction {
  const { api, hooks } = plan;
  const parameters = parametersOf(scope, 'target', plan.kind === 'opened' || readsOptions(plan));
  const applied =
    plan.kind === 'opened' ? opening(scope, plan, scope.className, parameters) : applyOptions(scope, plan);
  const mayBeAbsent = hooks.kind === 'late' && hooks.mayBeAbsent;
  const body = [...(mayBeAbsent ? [`if (options === undefined) return ${opaque(scope)};`] : []), ...applied];
  const start = `this[${scope.helper('TARGET')}] = ${scope.helper('checkObject')}(target);`;
  const construct = block(`constructor(${parameters.join(', ')})`, [start, ...body]);
  // JavaScriptCore makes room for six properties unless the class declares a field. That only pays where the
  // target is all that a wrapper holds, and V8 is slow to construct a subclass of a class with fields.
  const fields = when(api === 'wrap' && body.length === 0, `[${scope.helper('TARGET')}];`);
  return { parameters, members: [fields, construct] };
}

const liveTarget = (scope: ClassScope): Lines =>
  block(`get [${scope.helper('TARGET')}]()`, [`return ${resolved(scope)};`]);

function constructDelegate(scope: ClassScope, plan: ConstructedPlan): Construction {
  const { module } = scope;
  const parameters = parametersOf(scope, 'resolve', readsOptions(plan));
  const [self, onWrap] = [plan.varying.length > 0 ? 'self' : 'this', onWrapIn(scope, plan)];
  const narrowing = (): Lines => [
    `const self = ${module.helper('narrowedDelegate')}(this, this[${module.helper('VARYING')}]);`,
  ];
  const resolve = onWrap ? `${module.helper('announcing')}(resolve, ${onWrap}, ${self})` : 'resolve';
  const lines = [
    `${module.helper('checkFunction')}(resolve, "delegate's first argument");`,
    ...keepHooks(scope, plan),
    ...(self === 'self' ? narrowing() : []),
    `this[${scope.helper('RESOLVE')}] = ${resolve};`,
    ...when(self === 'self', 'return self;'),
  ];
  return { parameters, members: [block(`constructor(${parameters.join(', ')})`, lines), liveTarget(scope)] };
}

/** Moves the parts of a member's entry in `map` that are not constants to private fields. */
function keepRoute(scope: ClassScope, member: MemberPlan): Lines {
  const { route, key } = member;
  const keep = (part: string, check: string, path: string): string =>
    `this.${scope.routeField(member, part)} = ${scope.helper(check)}(options.map${scope.access(key)}${path}, ${literal(`map.${nameOf(key)}${path}`)});`;
  if (route.kind === 'function') return [keep('route', 'checkFunction', '')];
  if (route.kind === 'computed')
    return ['get', ...when(member.write !== 'none', 'set')].map((part) => keep(part, 'checkFunction', `.${part}`));
  if (route.kind !== 'member') return [];
  return (['prepend', 'append'] as const)
    .filter((part) => route[part] === 'fromOptions')
    .map((part) => keep(part, 'copyList', `.${part}`));
}

const returnSealed = (scope: ClassScope): string => `return ${scope.module.helper('sealed')}(this, ${scope.privacy});`;

function constructAdapter(scope: ClassScope, { api, members, isa, expose, create }: AdapterPlan): Construction {
  const field = scope.sourceField('source');
  const body = [
    ...members.flatMap((member) => keepRoute(scope, member)),
    ...(isa ? [`${scope.module.helper('passFor')}(this, new.target, options.isa, source);`] : []),
  ];
  // A class made by `adapter` has its options in scope.
  const parameters = create ? ['...args'] : ['source', ...when(api === 'adapt' && body.length > 0, 'options')];
  const Source =
    create &&
    scope.constant('create', 'Source', (name) => [
      `const ${name} = ${scope.module.helper('checkFunction')}(options.create, "create");`,
    ]);
  const start = Source
    ? [`const source = new ${Source}(...args);`, `this.${field} = source;`]
    : [`this.${field} = ${scope.helper('checkObject')}(source, "source");`];
  return {
    parameters,
    members: [
      block(`constructor(${parameters.join(', ')})`, [...start, ...body, returnSealed(scope)]),
      expose ? block(`get [${scope.helper('TARGET')}]()`, [`return ${scope.privacy}(this).${field};`]) : [],
    ],
  };
}

function constructCombination(scope: ClassScope): Construction {
  const receivers = [...new Set(scope.plan.members.map(({ receiver }) => receiver))].sort();
  const body = receivers.map(
    (name) =>
      `this.${scope.sourceField(name)} = ${scope.helper('checkObject')}(sources${property(name)}, ${literal(name)});`,
  );
  return { parameters: ['sources'], members: [block('constructor(sources)', [...body, returnSealed(scope)])] };
}

export function emitConstruction(scope: ClassScope): Construction {
  const { plan } = scope;
  if (plan.kind === 'combination') return constructCombination(scope);
  if (plan.kind === 'adapter') return constructAdapter(scope, plan);
  if (plan.kind === 'constructed') return (plan.api === 'delegate' ? constructDelegate : constructWrapper)(scope, plan);
  if (plan.api === 'Wrapper') return constructWrapper(scope, plan);
  // A wrapper's own target hides the getter that serves a delegate.
  const mayResolve = plan.api === 'Shape' || plan.api === 'delegate';
  return {
    parameters: parametersOf(scope, mayResolve ? 'resolve' : 'target', true),
    members: mayResolve ? [liveTarget(scope)] : [],
  };
}
