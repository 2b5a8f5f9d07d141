// Call sites: the API that is used, where its sets are written, and what they can capture.
import { hookSet } from './hooks.js';
import { ID, SHARED } from './program.js';
import { Random } from './random.js';
import { BUILT_INS, NAMES, Scope } from './scope.js';
import { fragment, optional, separated, statement } from './syntax.js';

/** One set as it stands in the options. What it needs declared is added to `above`, or to `top` for the module. */
function placedSet({ scope, module, shared, isNested, above, top }, index) {
  const { chance, pick, weighted } = scope.random;
  const defined = (set) => fragment`defineHooks(${set})`;
  const inConst = (list, inner, name) => {
    const set = hookSet(inner, isNested);
    const value = pick([set, set, fragment`${set} as const`, fragment`${set} satisfies object`, defined(set)]);
    list.push(fragment`const ${name} = ${value};\n`);
    return name;
  };
  const fromFactory = (list, outer, name) => {
    const [parameter] = outer.freshNames(1);
    const inner = outer.declare(parameter, 'constant').with({ extras: [parameter] });
    const set = chance(0.25) ? defined(hookSet(inner, isNested)) : hookSet(inner, isNested);
    const [arrow, declared] = [
      fragment`const ${name} = (${parameter}: any) => (${set});\n`,
      fragment`function ${name}(${parameter}: any) { return ${set}; }\n`,
    ];
    list.push(pick([arrow, declared]));
    return `${name}(note('for set ${index}'))`;
  };
  const fromShared = (name) => {
    const [parameter, local] = shared.freshNames(2);
    const inner = shared
      .declare(parameter, 'constant')
      .declare(local, 'variable')
      .with({ extras: [parameter, local] });
    const isFactory = chance(0.5);
    const declaration = isFactory
      ? fragment`function ${name}(${parameter}: any) {\nlet ${local}: any = 1;\nreturn ${defined(hookSet(inner, isNested))};\n}`
      : fragment`const ${name} = ${defined(hookSet(shared, isNested))};`;
    top.push(fragment`${SHARED.start}export ${declaration}\n${SHARED.end}`);
    return isFactory ? `shared.${name}(note('for set ${index}'))` : `shared.${name}`;
  };
  const limited = (set) =>
    chance(0.2) ? fragment`{ ...${set}, ${pick(["only: ['load']", "except: ['plain']", "except: ['load']"])} }` : set;
  return weighted(
    [12, () => hookSet(scope, isNested)],
    [1, () => defined(hookSet(scope, isNested))],
    [4, () => limited(fromShared(`set${index}_${ID}`))],
    [1.5, () => limited(inConst(above, scope, `set${index}`))],
    [1, () => inConst(top, module, `set${index}_${ID}`)],
    [1, () => limited(fromFactory(above, scope, `makeSet${index}`))],
    [1, () => fromFactory(top, module, `makeSet${index}_${ID}`)],
    [0.5, () => fragment`opaque(${hookSet(scope, isNested)})`],
    [index > 0 && 0.3, () => fragment`${pick(['false', 'true', 'note(true)'])} && ${hookSet(scope, isNested)}`],
  );
}

/** The expression that makes the wrapper of `original`. */
function wrapping(context) {
  const { api, type, scope, above } = context;
  const { chance, pick } = scope.random;
  const sets = Array.from({ length: pick(scope.theme === 'anything' ? [1, 1, 1, 2, 2, 3] : [2, 2, 3]) }, (_, index) =>
    placedSet(context, index),
  );
  const options = sets.length === 1 && chance(0.8) ? sets[0] : fragment`[${sets.map((set) => optional`${set}, `)}]`;
  if (api === 'delegate') return fragment`delegate<${type}>(() => original, ${options})`;
  if (api !== 'Wrapper') return fragment`${api}<${type}>(original, ${options})`;
  const override = chance(0.4) ? optional`override plain(...list: any[]) { return note(super.plain(...list)); }\n` : '';
  above.push(
    fragment`class Sub extends Wrapper<${type}> {\nconstructor() { super(original, ${options}); }\n${override}}\n`,
  );
  return 'new Sub()';
}

/** In a function, with its parameters and locals. Some locals change, or get their value, after the call. */
function inFunction(context) {
  const { below, chance, weighted } = context.module.random;
  const [parameter, ...locals] = context.module.freshNames(1 + below(4));
  const [above, after] = [[], []];
  let scope = context.module.declare(parameter, 'constant');
  for (const name of locals) {
    const value = name === 'String' ? 'note' : `'local ${name} ' + ${parameter}`;
    const [role, before, later] = weighted(
      [12, () => ['constant', `const ${name} = ${value};`]],
      [2, () => ['constant', `let ${name} = ${value};`]],
      [0.5, () => ['variable', `let ${name}: any = 1;`]],
      [0.5, () => ['constant', `let ${name} = 1;`, `${name} = 2;`]],
      [0.5, () => ['constant', '', `const ${name} = ${value};`]],
      [1, () => ['function', '', `function ${name}() { return ${parameter}; }`]],
    );
    if (before) above.push(statement`${before}\n`);
    if (later) after.push(statement`${later}\n`);
    scope = scope.declare(name, role);
  }
  const [counter] = chance(0.15) ? scope.freshNames(1, scope.locals) : [];
  if (counter) scope = scope.declare(counter, 'counter').with({ extras: [counter] });
  const inner = [];
  const made = wrapping({ ...context, scope, above: inner });
  const head =
    counter && scope.random.pick([`let ${counter} = 0; ${counter} < 2; ${counter}++`, `const ${counter} of [1, 2]`]);
  const making = counter
    ? fragment`let made: any;\nfor (${head}) {\n${inner}const each = ${made};\nmade ??= each;\n}\n`
    : fragment`${inner}const made = ${made};\n`;
  const early = chance(0.15) ? statement`attempt(() => made.plain('early'));\n` : '';
  return fragment`(original: any, ${parameter}: any) => {\n${above}${making}${early}${after}return made;\n}`;
}

/** In a class, whose hooks see `this` and the class. It may make a wrapper and call it before it is itself defined. */
function inClass(context) {
  const { module, top } = context;
  const { chance } = module.random;
  const name = `Owner_${ID}`;
  const scope = module.with({ extras: ['this.size', `${name}.size`, `(typeof ${name})`] });
  const above = [];
  const made = wrapping({ ...context, scope, above });
  const early = chance(0.5)
    ? optional`static { atLoad(${ID}, (original) => new this(0).make(original).plain()); }\n`
    : '';
  const members = separated(['static size = 4;', 'size: any;', 'constructor(size: any) { this.size = size; }'], '\n');
  top.push(fragment`class ${name} {\n${members}\nmake(original: any) {\n${above}return ${made};\n}\n${early}}\n`);
  return `(original: any, size: any) => new ${name}(size).make(original)`;
}

function randomSite(random, moduleNames, sharedNames) {
  const api = random.pick(['wrap', 'wrap', 'wrap', 'wrap', 'instrument', 'instrument', 'delegate', 'Wrapper']);
  const isNested = api === 'instrument';
  const type = isNested ? 'Client' : random.pick(['Subject', 'Subject', 'Subject', 'Keyed']);
  const mayDefer = random.chance(0.8);
  const theme = random.weighted([7, () => 'anything'], [2, () => 'arounds'], [1, () => 'records']);
  const [module, shared] = [moduleNames, sharedNames].map((names) =>
    new Scope(random).declareAll(names, 'constant').enterFunction({ mayDefer, theme }),
  );
  const context = { api, type, isNested, module, shared, top: [] };
  const maker = api !== 'Wrapper' && random.chance(0.1) ? inClass(context) : inFunction(context);
  // Under `deep`, the fallback chains one more promise, in case its value is the target.
  const timing = mayDefer && !isNested ? 'timed' : 'untimed';
  return fragment`${context.top}site(${ID}, '${type}', '${timing}', ${maker});\n`;
}

/** The sites of one file, and the names that it and the module of shared sets declare at their top levels. */
export function randomFile(seed, index, count) {
  const random = new Random(seed, index);
  const [moduleNames, sharedNames] = [0, 1].map(() => [...random.some(NAMES, 0.2), ...random.some(BUILT_INS, 0.06)]);
  const sites = Array.from({ length: count }, (_, each) =>
    randomSite(new Random(seed, index, each), moduleNames, sharedNames),
  );
  return { moduleNames, sharedNames, sites };
}
