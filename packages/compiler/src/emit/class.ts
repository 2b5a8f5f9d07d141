import type { ClassPlan, ListingPlan } from '../plan/plan.ts';
import { emitFacts } from './branches.ts';
import { ClassScope } from './class-scope.ts';
import { emitCompactMethods, isCompact } from './compact.ts';
import { checkedOptions, emitConstruction, opening } from './constructor.ts';
import { sharesHooks } from './inline-hooks.ts';
import { emitListing } from './listing.ts';
import { emitMember } from './member.ts';
import type { ModuleScope } from './module.ts';
import { stemOf } from './names.ts';
import { block, camelCase, type Lines, paragraphs, when } from './text.ts';

/** Top-level code, and the expression that takes the place of the API's name at the call site. */
export interface Emitted {
  expression: string;
  lines: Lines;
}

const SUFFIXES: Record<ClassPlan['api'], string> = {
  wrap: 'Wrapper',
  instrument: 'Wrapper',
  Shape: 'Wrapper',
  Wrapper: 'Wrapper',
  delegate: 'Delegate',
  adapt: 'Adapter',
  adapter: 'Adapter',
  combine: 'Combination',
};

function complete(scope: ClassScope): string {
  const { plan, module, className } = scope;
  if (plan.unnamed)
    return `${module.helper('openWrapperClass')}(${className}${plan.api === 'Wrapper' ? ', true' : ''})`;
  if (!scope.isSealed) return `${module.helper('wrapperClass')}(${className})`;
  const data = plan.members.filter(({ form }) => form === 'data').map(({ key }) => key);
  const completed = `${module.helper('adapterClass')}(${className}, ${scope.keysAsRenamed(data)}${plan.expose ? ', true' : ''})`;
  return plan.api === 'adapter' ? `${module.helper('nameClass')}(${completed}, options?.name)` : completed;
}

/** The class, and the statements that go with it. */
function emitBody(scope: ClassScope, construction: Lines[]): Lines[] {
  const { members } = scope.plan;
  const written = members.filter((member) => !isCompact(scope, member)).map((member) => emitMember(scope, member));
  const compact = emitCompactMethods(
    scope,
    members.filter((member) => isCompact(scope, member)),
  );
  const body = [...construction, ...emitFacts(scope), ...written];
  return [block(`class ${scope.className}`, paragraphs([scope.fields.map((field) => `${field};`), ...body])), compact];
}

/** For each branch of a tree, a function that defines its class when an object of that type is first reached. */
function emitBranches(root: ClassScope): Lines[] {
  if (root.plan.tree !== true) return [];
  const scopes = root.plan.branches.map((type) => root.branch(type, `${stemOf(type.typeName)}Wrapper`));
  root.definers.push(...[root, ...scopes].map(({ className }) => root.fresh(`get${className}`)));
  const definitions = scopes.map((scope, index) => {
    const cache = scope.fresh(`${camelCase(scope.className)}Class`);
    const result = `return ${cache} = ${scope.module.helper('wrapperClass')}(${scope.className});`;
    const body = paragraphs([[`if (${cache}) return ${cache};`], ...emitBody(scope, []), [result]]);
    return [`let ${cache};`, ...block(`const ${root.definers[index + 1]} = () =>`, body, ';')];
  });
  return [[`const ${root.definers[0]} = () => ${root.className};`], ...definitions];
}

interface Definition {
  scope: ClassScope;
  /** The name of the function that defines the class, and what it takes. */
  name: string;
  given: string;
  parameters: string[];
  lines: Lines;
}

function emitDefinition(module: ModuleScope, plan: ClassPlan): Definition {
  const scope = new ClassScope(module, plan, stemOf(plan.typeName) + SUFFIXES[plan.api]);
  const branches = emitBranches(scope);
  const { parameters, members } = emitConstruction(scope);
  const body = emitBody(scope, members);
  const result = complete(scope);
  const { inside, outside } = scope.declarations();
  const given = plan.api === 'adapter' || sharesHooks(scope) ? 'options' : '';
  const name = module.names.fresh(`define${scope.className}`);
  const definition = block(
    `function ${name}(${given})`,
    paragraphs([...inside, ...branches, ...body, [`return ${result};`]]),
  );
  return { scope, name, given, parameters, lines: paragraphs([definition, outside]) };
}

/**
 * A class, and the functions that define it on first use. Function declarations and a bare `var`
 * are hoisted, so they work from the end of the file, and during an import cycle.
 */
export function emitClass(module: ModuleScope, plan: ClassPlan): Emitted {
  const { api } = plan;
  const { scope, name, given, parameters, lines } = emitDefinition(module, plan);
  // Each evaluation of `adapter` is meant to give a new class.
  if (api === 'adapter') return { expression: name, lines };

  const cache = module.names.fresh(`${camelCase(scope.className)}Class`);
  const theClass = `(${cache} ??= ${name}(${given}))`;
  if (api === 'Wrapper') return { expression: theClass, lines: paragraphs([[`var ${cache};`], lines]) };
  const factory = module.names.fresh(api + stemOf(plan.typeName));
  const taken = [...new Set([...parameters, given])].filter(Boolean).join(', ');
  const made = plan.isOpen
    ? opening(scope, theClass, checkedOptions(scope))
    : `new ${theClass}(${parameters.join(', ')})`;
  const making = block(`function ${factory}(${taken})`, [`return ${made};`]);
  return { expression: factory, lines: paragraphs([[`var ${cache};`, ...making], lines]) };
}

/** What a caller passes for a `Shape<T>`, as the runtime's `CompiledShape`. */
export function emitShape(module: ModuleScope, plan: ClassPlan | undefined, members: ListingPlan): Emitted {
  const stem = stemOf(members.typeName);
  const definition = plan && emitDefinition(module, plan);
  const listing = emitListing(module, members);
  const [shape, Class] = ['Shape', 'WrapperClass'].map((suffix) => module.names.fresh(camelCase(stem) + suffix));
  const name = module.names.fresh(`shapeOf${stem}`);
  const fields = [...when(definition, `wrapper: () => ${Class} ??= ${definition?.name}()`), `listing: ${listing.name}`];
  const making = block(`function ${name}()`, [`return ${shape} ??= { ${fields.join(', ')} };`]);
  return {
    expression: `${name}()`,
    lines: paragraphs([[`var ${shape}, ${Class};`, ...making], definition?.lines ?? [], listing.lines]),
  };
}
