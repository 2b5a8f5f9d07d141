import { type ClassPlan, isWrapperPlan, type ListingPlan, type MemberPlan, type Plainness } from '../plan/plan.ts';
import { emitFacts } from './branches.ts';
import { ClassScope } from './class-scope.ts';
import { emitCompactMethods, isCompact } from './compact.ts';
import { emitConstruction, opening } from './constructor.ts';
import { emitListing } from './listing.ts';
import { emitMember } from './member.ts';
import type { ModuleScope } from './module.ts';
import { stemOf } from './names.ts';
import { block, camelCase, filled, type Lines, paragraphs, when } from './text.ts';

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

/** The last statement of a definition, which starts with `head`. A method takes `...args`, so it gets its length here. */
function complete(scope: ClassScope, head: string, isRoot = true): Lines {
  const { plan, module, className } = scope;
  const hasLength = (member: MemberPlan): boolean =>
    member.form === 'method' && member.parameters.length > 0 && !isCompact(scope, member);
  const lengths = plan.members
    .filter(hasLength)
    .map(({ key, parameters }) => `${scope.propertyName(key)}: ${parameters.length}`);
  const around = (start: string, end: string): Lines =>
    lengths.length === 0
      ? [`${head}${start}${className}${end};`]
      : filled(`${head}${start}${module.helper('withLengths')}(${className}, `, lengths, `)${end};`);
  if (isWrapperPlan(plan)) {
    if (!plan.unnamed || !isRoot) return around(`${module.helper('wrapperClass')}(`, ')');
    return around(`${module.helper('openWrapperClass')}(`, plan.api === 'Wrapper' ? ', true)' : ')');
  }
  const data = plan.members.filter(({ form }) => form === 'data').map(({ key }) => key);
  const start = `${module.helper('adapterClass')}(`;
  const end = `, ${scope.keysAsRenamed(data)}${plan.kind === 'adapter' && plan.expose ? ', true' : ''})`;
  return plan.api === 'adapter'
    ? around(`${module.helper('nameClass')}(${start}`, `${end}, options?.name)`)
    : around(start, end);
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
  if (root.plan.kind !== 'opened' || root.tree !== true) return [];
  const scopes = root.plan.branches.map((type) => root.branch(type, `${stemOf(type.typeName)}Wrapper`));
  root.definers.push(...[root, ...scopes].map(({ className }) => root.fresh(`get${className}`)));
  const definitions = scopes.map((scope, index) => {
    const cache = scope.fresh(`${camelCase(scope.className)}Class`);
    const members = emitBody(scope, []);
    const body = paragraphs([
      [`if (${cache}) return ${cache};`],
      ...members,
      complete(scope, `return ${cache} = `, false),
    ]);
    return [`let ${cache};`, ...block(`const ${root.definers[index + 1]} = () =>`, body, ';')];
  });
  return [[`const ${root.definers[0]} = () => ${root.className};`], ...definitions];
}

interface Definition {
  scope: ClassScope;
  /** The name of the function that defines the class. */
  name: string;
  parameters: string[];
  lines: Lines;
}

function emitDefinition(module: ModuleScope, plan: ClassPlan): Definition {
  const scope = new ClassScope(module, plan, stemOf(plan.typeName) + SUFFIXES[plan.api]);
  const branches = emitBranches(scope);
  const { parameters, members } = emitConstruction(scope);
  const body = emitBody(scope, members);
  const result = complete(scope, 'return ');
  const { inside, outside } = scope.declarations();
  const given = plan.api === 'adapter' ? 'options' : '';
  const name = module.names.fresh(`define${scope.className}`);
  const definition = block(`function ${name}(${given})`, paragraphs([...inside, ...branches, ...body, result]));
  return { scope, name, parameters, lines: paragraphs([definition, outside]) };
}

/**
 * A class, and the functions that define it on first use. Function declarations and a bare `var`
 * are hoisted, so they work from the end of the file, and during an import cycle.
 */
export function emitClass(module: ModuleScope, plan: ClassPlan): Emitted {
  const { api } = plan;
  const { scope, name, parameters, lines } = emitDefinition(module, plan);
  // Each evaluation of `adapter` is meant to give a new class.
  if (api === 'adapter') return { expression: name, lines };

  const cache = module.names.fresh(`${camelCase(scope.className)}Class`);
  const theClass = `(${cache} ??= ${name}())`;
  if (api === 'Wrapper') return { expression: theClass, lines: paragraphs([[`var ${cache};`], lines]) };
  const factory = module.names.fresh(api + stemOf(plan.typeName));
  const made =
    plan.kind === 'opened'
      ? opening(scope, plan, theClass, parameters)
      : [`return new ${theClass}(${parameters.join(', ')});`];
  const making = block(`function ${factory}(${parameters.join(', ')})`, made);
  return { expression: factory, lines: paragraphs([[`var ${cache};`, ...making], lines]) };
}

/** A `wrap` that is left to the runtime, and brings only the part of it that its options need. */
export function emitPlainWrap(module: ModuleScope, plain: Plainness): Emitted {
  const name = module.names.fresh('wrapAtRunTime');
  if (plain === 'wrap' || plain === 'instrument') {
    const more = plain === 'wrap' ? '' : `, { defaults: ${module.helper('INSTRUMENT_DEFAULTS')} }`;
    const body = [`return ${module.fallback('_wrapAtRunTime')}(target, options${more});`];
    return { expression: name, lines: block(`function ${name}(target, options)`, body) };
  }
  const read = (): string => `${module.helper(plain === 'set' ? 'readSimple' : 'readHooks')}(options)`;
  const [parameters, passed] = plain === 'none' ? ['target', 'target'] : ['target, options', `target, ${read()}`];
  const lines = block(`function ${name}(${parameters})`, [`return ${module.fallback('_wrapPlainly')}(${passed});`]);
  return { expression: name, lines };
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
