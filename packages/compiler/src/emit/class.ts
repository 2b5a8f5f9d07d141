import type { Api } from '../model.ts';
import type { ClassPlan } from '../plan/plan.ts';
import { ClassScope } from './class-scope.ts';
import { emitConstruction } from './constructor.ts';
import { sharesHooks } from './inline-hooks.ts';
import { emitMember } from './member.ts';
import type { ModuleScope } from './module.ts';
import { block, camelCase, type Lines, paragraphs, pascalCase } from './text.ts';

/** Top-level code, and the expression that takes the place of the API's name at the call site. */
export interface Emitted {
  expression: string;
  lines: Lines;
}

const SUFFIXES: Record<Api, string> = {
  wrap: 'Wrapper',
  Wrapper: 'Wrapper',
  delegate: 'Delegate',
  adapt: 'Adapter',
  adapter: 'Adapter',
  combine: 'Combination',
};

/** `Store` for `Store<K>`, `Pick<Store, 'get'>` or `typeof store`. */
export function stemOf(typeName: string): string {
  const [, name = ''] =
    /^(?:(?:Pick|Omit|Partial|Required|Readonly)<|typeof |readonly |[\w$]+\.)*([\w$]*)/.exec(typeName) ?? [];
  return pascalCase(name) || 'Object';
}

function complete(scope: ClassScope): string {
  const { plan, module, className } = scope;
  if (plan.unnamed)
    return `${module.helper('openWrapperClass')}(${className}${plan.api === 'Wrapper' ? ', true' : ''})`;
  if (!scope.isSealed) return `${module.helper('wrapperClass')}(${className})`;
  const data = plan.members.filter(({ form }) => form === 'data').map(({ key }) => key);
  const completed = `${module.helper('adapterClass')}(${className}, ${scope.keysAsRenamed(data)}${plan.expose ? ', true' : ''})`;
  return plan.api === 'adapter' ? `${module.helper('nameClass')}(${completed}, options?.name)` : completed;
}

/**
 * A class, and the functions that define it on first use. Function declarations and a bare `var`
 * are hoisted, so they work from the end of the file, and during an import cycle.
 */
export function emitClass(module: ModuleScope, plan: ClassPlan): Emitted {
  const { api } = plan;
  const stem = stemOf(plan.typeName);
  const scope = new ClassScope(module, plan, stem + SUFFIXES[api]);
  const { className } = scope;
  const construction = emitConstruction(scope);
  const members = plan.members.map((member) => emitMember(scope, member));
  const result = complete(scope);
  const { inside, outside } = scope.declarations();
  const body = paragraphs([scope.fields.map((field) => `${field};`), ...construction.members, ...members]);

  const given = api === 'adapter' || sharesHooks(scope) ? 'options' : '';
  const define = module.names.fresh(`define${className}`);
  const definition = block(
    `function ${define}(${given})`,
    paragraphs([...inside, block(`class ${className}`, body), [`return ${result};`]]),
  );
  // Each evaluation of `adapter` is meant to give a new class.
  if (api === 'adapter') return { expression: define, lines: paragraphs([definition, outside]) };

  const cache = module.names.fresh(`${camelCase(className)}Class`);
  const theClass = `(${cache} ??= ${define}(${given}))`;
  const parameters = construction.parameters.join(', ');
  const taken = [...new Set([...construction.parameters, given])].filter(Boolean).join(', ');
  const factory = api === 'Wrapper' ? undefined : module.names.fresh(api + stem);
  const making = factory ? block(`function ${factory}(${taken})`, [`return new ${theClass}(${parameters});`]) : [];
  return { expression: factory ?? theClass, lines: paragraphs([[`var ${cache};`, ...making], definition, outside]) };
}
