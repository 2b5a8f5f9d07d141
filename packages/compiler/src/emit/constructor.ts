import { nameOf } from '../model.ts';
import type { MemberPlan } from '../plan/plan.ts';
import { routeField } from './call.ts';
import type { ClassScope } from './class-scope.ts';
import { keepInlineHooks } from './inline-hooks.ts';
import { resolved, sourceField } from './member.ts';
import { block, type Lines, literal, property, when } from './text.ts';

/** The parameters of the constructor, and the members that go with it. */
export interface Construction {
  parameters: string[];
  members: Lines[];
}

function applyOptions(scope: ClassScope): Lines {
  const { api, hooks, checksOptions, takesFlags, bindsLate, transparent, onWrap } = scope.plan;
  const { module, className } = scope;
  const lines: Lines = [];
  if (checksOptions) {
    lines.push(
      `options = ${module.helper('readOptions')}(options${takesFlags ? '' : `, ${module.helper('BEHAVIOUR_NAMES')}`});`,
    );
  }
  if (hooks.kind === 'general') {
    const read = (name: string): string => `${name}: ${module.helper('readHook')}(options, ${literal(name)})`;
    lines.push(
      `this[${scope.helper('HOOKS')}] = ${checksOptions ? 'options' : `{ ${hooks.names.map(read).join(', ')} }`};`,
    );
  }
  if (hooks.kind === 'inline') lines.push(...keepInlineHooks(scope, hooks));
  const self = transparent ? 'self' : 'this';
  if (transparent) {
    const made = `${module.helper('makeTransparent')}(this, new.target${api === 'Wrapper' ? ', true' : ''})`;
    lines.push(`const self = ${transparent === 'late' ? `options.transparent ? ${made} : this` : made};`);
  }
  if (bindsLate) lines.push(`if (options.bind) ${module.helper('bindMethods')}(${self}, ${className}.prototype);`);
  if (onWrap && api !== 'delegate') lines.push(`options.onWrap?.(target, ${self});`);
  if (transparent) lines.push('return self;');
  return hooks.kind === 'general' && hooks.mayBeAbsent ? ['if (options === void 0) return;', ...lines] : lines;
}

function constructWrapper(scope: ClassScope): Construction {
  const body = applyOptions(scope);
  const parameters = ['target', ...when(body.length > 0, 'options')];
  const start = `this[${scope.helper('TARGET')}] = ${scope.helper('checkObject')}(target);`;
  const construct = block(`constructor(${parameters.join(', ')})`, [start, ...body]);
  // JavaScriptCore makes room for six properties unless the class declares a field. That only pays where the
  // target is all that a wrapper holds, and V8 is slow to construct a subclass of a class with fields.
  const fields = when(scope.plan.api === 'wrap' && body.length === 0, `[${scope.helper('TARGET')}];`);
  return { parameters, members: [fields, construct] };
}

function constructDelegate(scope: ClassScope): Construction {
  const { module, plan } = scope;
  const slot = scope.slot('resolve', 'resolve');
  const body = applyOptions(scope);
  const parameters = ['resolve', ...when(body.length > 0 || plan.onWrap, 'options')];
  const resolve = plan.onWrap ? `${module.helper('announcing')}(resolve, options.onWrap, this)` : 'resolve';
  const check = `${module.helper('checkFunction')}(resolve, "delegate's first argument");`;
  return {
    parameters,
    members: [
      block(`constructor(${parameters.join(', ')})`, [check, ...body, `this[${slot}] = ${resolve};`]),
      block(`get [${scope.helper('TARGET')}]()`, [`return ${resolved(scope, 'this')};`]),
    ],
  };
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
  const { api } = scope.plan;
  if (api === 'combine') return constructCombination(scope);
  if (api === 'delegate') return constructDelegate(scope);
  return scope.isSealed ? constructAdapter(scope) : constructWrapper(scope);
}
