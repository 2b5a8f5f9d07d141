// Hooks, and sets of them.
import { anyExpression, argument, arrowBody } from './expressions.js';
import { block } from './statements.js';
import { fragment, optional, separated, statement } from './syntax.js';

const SECOND_PARAMETER = { around: 'next', aroundAsync: 'next', after: 'result', error: 'error' };

/** The first parameter of a hook, and the scope with its names. */
function recordParameter(scope, taken) {
  const { chance, pick, weighted } = scope.random;
  const [one, two] = scope.freshNames(2, [taken, 'args', 'method']);
  const name = taken !== 'call' && chance(0.7) ? 'call' : one;
  const isFree = taken !== 'args' && taken !== 'method';
  const first = scope.declareAll([one, two], 'variable');
  const initial = () => argument(scope.declareAll([one, two, taken ?? one], 'uninitialized'), 0);
  return weighted(
    [14, () => [`${name}${pick(['', '', ': any', '?: any'].slice(0, taken ? 3 : 4))}`, scope.declare(name, 'record')]],
    [isFree && 2, () => ['{ method, args }', scope.declare('method', 'key').declare('args', 'args')]],
    [1.5, () => [`{ path: ${one}, args: ${two} }: any`, scope.declare(one, 'key').declare(two, 'args')]],
    [1.5, () => [fragment`{ args: [${one}, ${two} = ${initial()}] }`, first]],
    [0.7, () => [`{ target: ${one}, args: [, ...${two}] }`, first]],
    [0.5, () => [`{ method: ${one}, ...${two} }`, first]],
    [0.5, () => [fragment`{ extra: ${one} = ${initial()}, path: ${two} }: any`, first]],
    [0.15, () => [`${name} = {} as any`, scope.declare(name, 'record')]],
  );
}

function hookParameters(outer, kind) {
  const { chance } = outer.random;
  const usual = SECOND_PARAMETER[kind];
  const isNext = usual === 'next';
  if (!isNext && chance(0.1)) return ['', outer];
  const pickName = () => (chance(0.7) ? usual : outer.freshNames(1)[0]);
  const named = usual && (isNext || chance(0.8)) ? pickName() : undefined;
  // `String(1)` is generated anywhere, and `next` only takes a list.
  const second = isNext && named === 'String' ? 'next' : named;
  const [first, scope] = recordParameter(outer, second);
  if (!second) return [first, scope];
  const inner = scope.declare(second, isNext ? 'next' : 'variable');
  const extras = isNext ? inner.extras : [...inner.extras, second];
  return [fragment`${first}, ${second}${chance(0.3) ? ': any' : ''}`, inner.with({ extras })];
}

function hook(outer, kind) {
  const { chance, pick, weighted } = outer.random;
  const isAround = kind.startsWith('around');
  const isAsync = outer.mayDefer && chance({ aroundAsync: 0.85, around: 0.12 }[kind] ?? 0.04);
  const isArrow = chance(0.6);
  const ownThis = chance(0.03) ? ['(typeof this.around)', 'arguments.length'] : [];
  const extras = isArrow ? outer.extras : [...outer.extras.filter((each) => !each.includes('this')), ...ownThis];
  const [list, inner] = hookParameters(outer.enterFunction({ extras }), kind);
  const scope = inner.with({ isAsync });
  const prefix = isAsync ? 'async ' : '';

  // A method with no hook left chains no promise. So where microtasks are compared, these hooks always do something.
  const mustAct = outer.mayDefer && (kind === 'after' || kind === 'error');
  const directive = chance(0.01) && /^\w*$/.test(list) ? "'use strict'; " : '';
  const shown = scope.theme === 'records' && scope.pick('record', 'args');
  const start = fragment`${directive}${mustAct ? `log('${kind}'); ` : ''}${shown ? statement`log(${shown}); ` : ''}`;
  const options = { taken: scope.locals, returns: isAround && chance(0.9), start };
  const isShort = scope.theme === 'arounds';
  const body = () => block(scope, isShort || shown ? 0 : pick([0, 1, 1, 2]), options);
  const depth = pick(isShort ? [1, 1, 2] : [1, 2, 2, 3]);
  const concise = () =>
    mustAct || (!isAround && chance(0.6)) ? fragment`log(${argument(scope, depth)})` : arrowBody(scope, depth);
  return weighted(
    [isArrow && !shown && (isShort ? 20 : 3), () => optional`${kind}: ${prefix}(${list}) => ${concise()},\n`],
    [isArrow && 2, () => optional`${kind}: ${prefix}(${list}) => ${body()},\n`],
    [isArrow && 0.3, () => optional`${kind}: (${prefix}<T,>(${list}): any => ${body()}) as any,\n`],
    [!isArrow && 4, () => optional`${prefix}${kind}(${list}) ${body()},\n`],
    [!isArrow && 1, () => optional`${kind}: ${prefix}function (${list}) ${body()},\n`],
    [
      !isArrow && isAround && !shown && (isShort ? 20 : 2),
      () => optional`${prefix}${kind}(${list}) { return ${anyExpression(scope, depth)}; },\n`,
    ],
  );
}

function hooks(scope, extraKinds = []) {
  const { pick, times } = scope.random;
  const usual =
    scope.theme === 'arounds'
      ? ['around']
      : ['before', 'before', 'around', 'around', 'around', 'after', 'after', 'error'];
  const kinds = times(1, pick([1, 1, 2, 3]), () => pick(usual));
  return [...new Set([...extraKinds, ...kinds.slice(extraKinds.length)])].map((kind) => hook(scope, kind));
}

/** Without the compiler, `aroundAsync` only runs for a method that is named, so it is only given for those. */
export function hookSet(scope, isNested) {
  const { chance, pick, weighted } = scope.random;
  const paths = ["'plain'", "'load'", "'fails'", ...(isNested ? ["'inner'", "'inner.plain'", "'inner.*'"] : [])];
  const entry = () => {
    const name = pick(['plain', 'plain', 'load', 'fails']);
    const waits = name === 'load' && scope.mayDefer && chance(0.5);
    const own = fragment`${name}: {\n${hooks(scope, waits ? ['aroundAsync'] : [])}}`;
    return isNested && name !== 'fails' && chance(0.4) ? fragment`inner: { ${own} }` : own;
  };
  const limit = () =>
    optional`${pick(['only', 'except'])}: [${separated([...new Set([pick(paths), pick(paths)])])}],\n`;
  return weighted(
    [10, () => fragment`{\n${hooks(scope)}}`],
    [2, () => fragment`{\n${limit()}${hooks(scope)}}`],
    [2, () => fragment`{\n${hooks(scope)}${optional`methods: { ${entry()} },\n`}}`],
    [1.5, () => fragment`{ methods: { ${entry()} } }`],
    [scope.mayDefer && 1.5, () => fragment`{\nonly: ['load'],\n${hooks(scope, ['aroundAsync'])}}`],
  );
}
