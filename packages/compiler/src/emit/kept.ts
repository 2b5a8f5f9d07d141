// How a wrapper comes by what its methods need of the options.
import type { ConstructedPlan, Kept, Place, Reading } from '../plan/plan.ts';
import type { ClassScope } from './class-scope.ts';
import { Names } from './names.ts';
import { block, filled, type Lines, literal, property, when } from './text.ts';

const IN_CONSTRUCTOR = ['checked', 'options', 'resolve', 'self', 'target'];

/** The parameter for each variable that a hook at the call captures. */
export function capturedParameters(scope: ClassScope): Map<Kept, string> {
  const { hooks } = scope;
  const names = new Names({ has: (name) => IN_CONSTRUCTOR.includes(name) || scope.isTaken(name) });
  const captured = hooks.kind === 'layers' ? hooks.kept.filter(({ kind }) => kind === 'argument') : [];
  return new Map(captured.map((each) => [each, names.fresh(each.variable.name)]));
}

/** The statement that starts with `head` and has the runtime check and copy the options. */
export function checkedOptions({ module, plan }: ClassScope, reading: Reading, head: string): Lines {
  const { watches, operations, lacks } = reading;
  const abilities = [
    ...when(lacks.length > 0, `lacks: [${lacks.map(literal).join(', ')}]`),
    ...(watches ? [`watch: ${module.helper('watchOutcome')}`] : []),
    ...(operations ? [`operations: ${module.helper('operations')}`] : []),
    ...(plan.api === 'instrument' ? [`defaults: ${module.helper('INSTRUMENT_DEFAULTS')}`] : []),
  ];
  const start = `${head}${module.helper('readHooks')}(options`;
  return abilities.length > 0 ? filled(`${start}, `, abilities, ');') : [`${start});`];
}

function setAt(scope: ClassScope, place: Place): string {
  // An opened class has its symbols in the function that defines it, and its options outside.
  const access = (step: Place[number]): string => {
    if (typeof step === 'number') return `[${step}]`;
    return typeof step === 'string' || scope.plan.kind !== 'opened'
      ? scope.access(step)
      : `[${scope.module.symbol(step)}]`;
  };
  return `options${place.map(access).join('')}`;
}

function levelAt(scope: ClassScope, place: Place): string {
  const { module, hooks, unwraps } = scope;
  const settle = hooks.kind === 'layers' ? hooks.settle : 'promises';
  const abilities = [
    ...(unwraps ? [`watch: ${module.helper('watchOutcome')}`] : []),
    ...when(settle !== 'promises', `defaults: { settle: ${literal(settle)} }`),
  ];
  // In a list, `false` stands for no set.
  const set = `[${setAt(scope, place)}]`;
  return `${module.helper('readHooks')}(${set}${abilities.length > 0 ? `, { ${abilities.join(', ')} }` : ''})`;
}

export function keptValues(scope: ClassScope): { kept: Kept; value: string }[] {
  const { module, hooks } = scope;
  const parameters = capturedParameters(scope);
  const sourceOf = (kept: Kept): string => {
    if (kept.kind === 'argument') return parameters.get(kept) as string;
    if (kept.kind === 'level') return levelAt(scope, kept.place);
    const set = setAt(scope, kept.place);
    if (kept.kind === 'set') return set;
    if (kept.kind === 'carried') return `${set}[${module.helper('CAPTURED')}].${kept.name}`;
    return kept.isUnseen ? `${module.helper('readHook')}(${set}, ${literal(kept.name)})` : set + property(kept.name);
  };
  return (hooks.kind === 'layers' ? hooks.kept : []).map((kept) => ({ kept, value: sourceOf(kept) }));
}

/** The statements of a constructor that put the hooks, and what they capture, on the wrapper. */
export function keepHooks(scope: ClassScope, { hooks, reading }: ConstructedPlan): Lines {
  const own = keptValues(scope).map(
    ({ kept: { variable }, value }) => `this[${scope.slot(variable.id, variable.name)}] = ${value};`,
  );
  if (!reading) return own;
  const HOOKS = scope.helper('HOOKS');
  const expects = hooks.kind === 'layers' ? hooks.expects : [];
  if (expects.length === 0)
    return [...checkedOptions(scope, reading, 'const checked = '), `this[${HOOKS}] = checked;`, ...own];
  const tests = expects.map(({ place, names }) => {
    const wanted = names.map((name) => `${name}: true`).join(', ');
    return `${scope.helper('hasJust')}(${setAt(scope, place)}, { ${wanted} })`;
  });
  const confirmed = block(`if (${tests.join(' && ')})`, own);
  return [...confirmed.slice(0, -1), ...block('} else', checkedOptions(scope, reading, `this[${HOOKS}] = `))];
}
