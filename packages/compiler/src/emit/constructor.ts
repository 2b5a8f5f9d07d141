import { nameOf } from '../model.ts';
import type { MemberPlan } from '../plan/plan.ts';
import { routeField } from './call.ts';
import type { ClassScope } from './class-scope.ts';
import { keepInlineHooks, restoredOptions } from './inline-hooks.ts';
import { resolved, sourceField } from './member.ts';
import { block, type Lines, literal, property, when } from './text.ts';

/** The parameters of the constructor, and the members that go with it. */
export interface Construction {
  parameters: string[];
  members: Lines[];
}

/** The options, checked and copied by the runtime. */
export function checkedOptions(scope: ClassScope): string {
  const { module, plan } = scope;
  const { watches = false, lacks = [] } = plan.reading ?? {};
  const abilities = [
    ...when(lacks.length > 0, `lacks: [${lacks.map(literal).join(', ')}]`),
    ...(watches ? [`watch: ${module.helper('watchOutcome')}`] : []),
    ...(plan.api === 'instrument' ? [`defaults: ${module.helper('INSTRUMENT_DEFAULTS')}`] : []),
  ];
  const given = plan.hooks.kind === 'inline' ? restoredOptions(scope, plan.hooks) : 'options';
  return `${module.helper('readHooks')}(${given}, { ${abilities.join(', ')} })`;
}

function keepHooks(scope: ClassScope): Lines {
  const { hooks, reading } = scope.plan;
  const lines = [
    ...(reading ? [`const checked = ${checkedOptions(scope)};`] : []),
    ...(hooks.kind === 'inline' ? keepInlineHooks(scope, hooks) : []),
  ];
  if (hooks.kind === 'none' || (hooks.kind === 'inline' && !reading)) return lines;
  const read = (name: string): string => `${name}: ${scope.module.helper('readHook')}(options, ${literal(name)})`;
  const kept = reading || hooks.kind === 'inline' ? 'checked' : `{ ${hooks.names.map(read).join(', ')} }`;
  return [...lines, `this[${scope.helper('HOOKS')}] = ${kept};`];
}

const optionsIn = ({ plan }: ClassScope): string => (plan.reading ? 'checked' : 'options');

/** The wrapper, which `in` must be true to where T is a union. */
function opaque({ plan, module }: ClassScope): string {
  if (plan.varying.length === 0) return 'this';
  return `${module.helper('narrowed')}(this, this[${module.helper('VARYING')}], new.target)`;
}

function applyOptions(scope: ClassScope): Lines {
  const { api, bindsLate, transparent, onWrap } = scope.plan;
  const { module, className } = scope;
  const options = optionsIn(scope);
  const made = (): string => {
    const seeThrough = (): string =>
      `${module.helper('makeTransparent')}(this, new.target${api === 'Wrapper' ? ', true' : ''})`;
    if (transparent === 'late') return `${options}.transparent ? ${seeThrough()} : ${opaque(scope)}`;
    return transparent ? seeThrough() : opaque(scope);
  };
  const self = made() === 'this' ? 'this' : 'self';
  return [
    ...keepHooks(scope),
    ...when(self === 'self', `const self = ${made()};`),
    ...(bindsLate ? [`if (${options}.bind) ${module.helper('bindMethods')}(${self}, ${className}.prototype);`] : []),
    ...when(onWrap, `${options}.onWrap?.(target, ${self});`),
    ...when(self === 'self', 'return self;'),
  ];
}

/** The call by which the runtime makes an instance of an open class. */
export function opening({ plan, module }: ClassScope, Class: string, options: string): string {
  const [helper, first] = plan.api === 'delegate' ? ['openDelegate', 'resolve'] : ['openWrapper', 'target'];
  const passed = [Class, first, options, `${plan.tree === true}`, ...when(plan.api === 'Wrapper', 'new.target')];
  return `${module.helper(helper)}(${passed.join(', ')})`;
}

function constructWrapper(scope: ClassScope): Construction {
  const { api, hooks, isOpen } = scope.plan;
  const applied = isOpen ? [`return ${opening(scope, scope.className, checkedOptions(scope))};`] : applyOptions(scope);
  const mayBeAbsent = hooks.kind === 'general' && hooks.mayBeAbsent;
  const body = [...when(mayBeAbsent, `if (options === void 0) return ${opaque(scope)};`), ...applied];
  const parameters = ['target', ...when(body.length > 0, 'options')];
  const start = `this[${scope.helper('TARGET')}] = ${scope.helper('checkObject')}(target);`;
  const construct = block(`constructor(${parameters.join(', ')})`, [start, ...body]);
  // JavaScriptCore makes room for six properties unless the class declares a field. That only pays where the
  // target is all that a wrapper holds, and V8 is slow to construct a subclass of a class with fields.
  const fields = when(api === 'wrap' && body.length === 0, `[${scope.helper('TARGET')}];`);
  return { parameters, members: [fields, construct] };
}

const liveTarget = (scope: ClassScope): Lines =>
  block(`get [${scope.helper('TARGET')}]()`, [`return ${resolved(scope, 'this')};`]);

function constructDelegate(scope: ClassScope): Construction {
  const { module, plan } = scope;
  const body = keepHooks(scope);
  const parameters = ['resolve', ...when(body.length > 0 || plan.onWrap, 'options')];
  const self = plan.varying.length > 0 ? 'self' : 'this';
  const narrowing = (): Lines => [
    `const self = ${module.helper('narrowedDelegate')}(this, this[${module.helper('VARYING')}]);`,
  ];
  const resolve = plan.onWrap
    ? `${module.helper('announcing')}(resolve, ${optionsIn(scope)}.onWrap, ${self})`
    : 'resolve';
  const lines = [
    `${module.helper('checkFunction')}(resolve, "delegate's first argument");`,
    ...body,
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
    `this.${routeField(scope, member, part)} = ${scope.helper(check)}(options.map${scope.access(key)}${path}, ${literal(`map.${nameOf(key)}${path}`)});`;
  if (route.kind === 'function') return [keep('route', 'checkFunction', '')];
  if (route.kind === 'computed')
    return ['get', ...when(member.write !== 'none', 'set')].map((part) => keep(part, 'checkFunction', `.${part}`));
  if (route.kind !== 'member') return [];
  return (['prepend', 'append'] as const)
    .filter((part) => route[part] === 'fromOptions')
    .map((part) => keep(part, 'copyList', `.${part}`));
}

function constructAdapter(scope: ClassScope): Construction {
  const { api, members, isa, expose, create } = scope.plan;
  const field = sourceField(scope, 'source');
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
      block(`constructor(${parameters.join(', ')})`, [...start, ...body, scope.returnSealed()]),
      expose ? block(`get [${scope.helper('TARGET')}]()`, [`return ${scope.fieldOf('this', field)};`]) : [],
    ],
  };
}

function constructCombination(scope: ClassScope): Construction {
  const receivers = [...new Set(scope.plan.members.map(({ receiver }) => receiver))].sort();
  const body = receivers.map(
    (name) =>
      `this.${sourceField(scope, name)} = ${scope.helper('checkObject')}(sources${property(name)}, ${literal(name)});`,
  );
  return { parameters: ['sources'], members: [block('constructor(sources)', [...body, scope.returnSealed()])] };
}

export function emitConstruction(scope: ClassScope): Construction {
  const { api, isOpen } = scope.plan;
  // A wrapper's own target hides the getter that serves a delegate.
  if (api === 'Shape' || (api === 'delegate' && isOpen))
    return { parameters: ['resolve', 'options'], members: [liveTarget(scope)] };
  if (isOpen && api !== 'Wrapper') return { parameters: ['target', 'options'], members: [] };
  if (api === 'combine') return constructCombination(scope);
  if (api === 'delegate') return constructDelegate(scope);
  return scope.isSealed ? constructAdapter(scope) : constructWrapper(scope);
}
