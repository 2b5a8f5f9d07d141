// The ways in which a hook uses its call record and `next`.
import { anyExpression, argument, arrowBody } from './expressions.js';
import { ASSIGNMENT, expression, fragment, primary, RELATIONAL, slot, UNARY } from './syntax.js';

const KEYS = ["'plain'", "'load'", "'fails'", "'inner.plain'", '"plain"', '`load`'];

export const seesCall = (scope) => scope.has('record', 'args', 'key');

/** The text of a field of the record, or of a name that was bound to it. */
function field(scope, role, ...fields) {
  const { random } = scope;
  if (scope.has(role) && (!scope.has('record') || random.chance(0.7))) return scope.pick(role);
  if (!scope.has('record')) return role === 'args' ? '[7, 8]' : "'plain'";
  const [record, name] = [scope.pick('record'), random.pick(fields)];
  if (random.chance(0.85)) return `${record}.${name}`;
  return random.pick([
    `${record}['${name}']`,
    `${record}?.${name}`,
    `${record}!.${name}`,
    `(${record} as any).${name}`,
  ]);
}

export const keyOf = (scope) => field(scope, 'key', 'method', 'path');
export const argsOf = (scope) => field(scope, 'args', 'args');
export const someKey = ({ random }) => random.pick(KEYS);

/** A condition that the compiler may decide for each method. */
export function keyTest(scope) {
  const { pick, oneOf } = scope.random;
  const [key, equality] = [keyOf(scope), expression(RELATIONAL - 1)];
  return oneOf(
    () => equality`${key} ${pick(['===', '!==', '==', '!='])} ${someKey(scope)}`,
    () => equality`${key} ${pick(['===', '!=='])} ${someKey(scope)}`,
    () => equality`${someKey(scope)} === ${key}`,
    () => equality`typeof ${key} === '${pick(['string', 'symbol'])}'`,
    () => primary`${pick([key, `String(${key})`])}.${pick(['startsWith', 'endsWith', 'includes'])}('${pick('lsn')}')`,
    () => primary`[${someKey(scope)}, ${someKey(scope)}].includes(${key})`,
    () => primary`/^[lp]/.test(${key})`,
  );
}

export function readCall(scope) {
  const { pick, weighted } = scope.random;
  const record = scope.pick('record');
  return weighted(
    [4, () => primary`${keyOf(scope)}`],
    [3, () => keyTest(scope)],
    [1, () => primary`${pick([`String(${keyOf(scope)})`, `${keyOf(scope)}.length`, `\`<\${${keyOf(scope)}}>\``])}`],
    [5, () => primary`${argsOf(scope)}${pick(['[0]', '[0]', '[1]', '[3]', '.length', '.at(-1)'])}`],
    [2, () => primary`${pick([argsOf(scope), `[...${argsOf(scope)}]`, `${argsOf(scope)}.slice(1)`])}`],
    [record && 1, () => primary`${record}.${pick(['target', 'target.size', 'target.plain(9)', 'extra'])}`],
    [record && 1, () => primary`${pick([record, record, `records.get(${record})`])}`],
  );
}

export function changeCall(scope, depth) {
  const { pick, weighted } = scope.random;
  const [record, assignment] = [scope.pick('record'), expression(ASSIGNMENT)];
  const value = () => argument(scope, depth);
  // An optional chain cannot be assigned to.
  const args = () => argsOf(scope).replace('?.', '.');
  return weighted(
    [3, () => assignment`${args()}[${pick('012')}] ${pick(['=', '=', '+=', '??='])} ${value()}`],
    [2, () => primary`${args()}.${pick(['push', 'unshift'])}(${value()})`],
    [1, () => primary`${args()}.${pick(['pop', 'shift', 'reverse'])}()`],
    [1, () => assignment`${args()}.length = ${pick('01')}`],
    [1, () => assignment`[${args()}[1], ${args()}[0]] = [${value()}, ${value()}]`],
    [0.5, () => expression(UNARY)`${pick(['delete ', '++'])}${args()}[0]`],
    [record && 1, () => assignment`(${record} as any).${pick(['extra', 'extra', 'path'])} = ${value()}`],
    [record && 1, () => assignment`(${record} as any).args = [${value()}]`],
    [record && 2, () => primary`records.set(${record}, ${value()})`],
    [record && 0.5, () => primary`{ ...${record} }`],
  );
}

function nextArguments(scope, depth) {
  const { pick, weighted } = scope.random;
  const nothing = scope.roles.has('undefined') ? 'void 0' : 'undefined';
  return weighted(
    [9, () => ''],
    [2, () => fragment`[${argument(scope, depth)}]`],
    [1, () => fragment`[${argument(scope, depth)}, ...${argsOf(scope)}]`],
    [2, () => pick([argsOf(scope), `${argsOf(scope)}.slice(1)`, '[]', '[, 1]', nothing, '...[]', '...[[4]]'])],
    [1, () => fragment`${slot(UNARY, anyExpression(scope, depth))} ? [2] : ${nothing}`],
  );
}

export function callNext(scope, depth) {
  const { pick, weighted } = scope.random;
  const next = scope.pick('next');
  const direct = () => primary`${next}(${nextArguments(scope, depth)})`;
  const deferred = () => arrowBody(scope.enterFunction().declare('value', 'constant'), depth);
  return weighted(
    [14, direct],
    [scope.isAsync && 14, () => expression(UNARY)`await ${direct()}`],
    [1, () => primary`${pick([`${next}?.`, `${next}!`, `(${next} as any)`, `(0, ${next})`])}()`],
    [1.5, () => primary`run(${next}${pick(['', '', ', [5]'])})`],
    [0.5, () => primary`${next}.${pick(['call(null)', 'apply(null, [[6]])'])}`],
    [1, () => primary`run(() => ${next}(${nextArguments(scope.enterFunction(), depth)}))`],
    [scope.mayDefer && 0.5, () => primary`resolved().then(${next})`],
    [scope.mayDefer && 0.5, () => primary`resolved(${direct()}).then((value) => ${deferred()})`],
  );
}
