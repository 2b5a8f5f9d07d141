// Every form of statement. A loop counts its turns in its head, with a name that its body never assigns, so it ends.
import { argsOf, callNext, keyOf, seesCall, someKey } from './calls.js';
import { anyExpression, argument, assignment, condition } from './expressions.js';
import { classLiteral, functionLiteral, functionWithKeyword } from './functions.js';
import { NAMES } from './scope.js';
import { ASSIGNMENT, COMMA, fragment, optional, required, separated, slot, statement } from './syntax.js';

const DEPTH = 2;
const TYPE_STATEMENTS = [
  '{ type Local<T> = T | undefined; }',
  '{ interface Local { value: number } }',
  '// a remark\n;',
  '/** A remark with `${marks}`. */;',
  ';',
];

const expressionStatement = (node) => statement`${slot(COMMA, node, /^({|function|class|async|['"<])/)};`;

/**
 * One declaration of `name`, and the role that the name has after it. Only the first statement makes an alias of `next`,
 * since a closure above it could take that for a plain value.
 */
function declaration(scope, name, depth, isFirst) {
  const { pick, weighted } = scope.random;
  const [keyword, role] = pick([
    ['const', 'constant'],
    ['const', 'constant'],
    ['let', 'variable'],
  ]);
  const value = () => argument(scope, DEPTH);
  const [record, next] = [scope.pick('record'), scope.pick('next')];
  const callable = () => [statement`const ${name} = ${slot(ASSIGNMENT, functionLiteral(scope, depth))};`, 'function'];
  if (name === 'String') return callable();
  return weighted(
    [8, () => [statement`${keyword} ${name}${pick(['', ': any'])} = ${value()};`, role]],
    [1, () => [statement`let ${name}${pick(['', '!: any'])};`, 'variable']],
    [1, () => [statement`${keyword} [, ${name} = ${value()}] = [0, ${value()}];`, role]],
    [1, () => [statement`${keyword} { ${name} = ${value()} } = { ${pick([name, 'other'])}: ${value()} };`, role]],
    [0.5, () => [statement`${keyword} { ...${name} } = { value: ${value()} };`, role]],
    [2, callable],
    [name !== 'undefined' && 0.1, () => [statement`${classLiteral(scope, 0, name)}`, 'constant']],
    [next && 5, () => [statement`${keyword} ${name} = ${slot(ASSIGNMENT, callNext(scope, 1))};`, role]],
    [next && isFirst && 0.7, () => [fragment`const ${name} = ${next};`, 'next']],
    [seesCall(scope) && 1, () => [statement`const ${name} = ${slot(ASSIGNMENT, condition(scope, 0))};`, 'constant']],
    [seesCall(scope) && 1, () => [statement`const [${name} = ${value()}] = ${argsOf(scope)};`, 'constant']],
    [record && 1, () => [fragment`const { ${pick(['method', 'path'])}: ${name} } = ${record};`, 'key']],
    [
      record && 1,
      () => [fragment`const ${pick([`{ args: ${name} } = ${record}`, `${name} = ${record}.args`])};`, 'args'],
    ],
    [record && 0.5, () => [fragment`const ${name} = ${record};`, 'record']],
  );
}

function hoistedFunction(scope, name, depth) {
  const overload = scope.random.chance(0.2) ? `function ${name}(...list: any[]): any;\n` : '';
  return statement`${overload}${functionWithKeyword(scope.declare(name, 'constant'), depth, name)}`;
}

/** Statements that share one scope. `taken` has the names that they may not declare. */
function statementList(outer, depth, { taken = [], returns = false } = {}) {
  const { below, chance, pick, times } = outer.random;
  const names = outer.freshNames(pick(depth > 0 ? [0, 0, 1, 1, 2] : [0, 0, 0, 1]), taken);
  const hoisted = depth > 0 && chance(0.15) ? names.pop() : undefined;
  let scope = outer.declareAll(names, 'uninitialized');
  if (hoisted) scope = scope.declare(hoisted, 'function');
  const list = [];
  for (const name of names) {
    if (chance(0.2)) list.push(anyStatement(scope, depth - 1));
    const [node, role] = declaration(scope, name, depth - 1, list.length === 0);
    list.push(node);
    scope = scope.declare(name, role);
  }
  list.push(...times(returns ? 0 : 1, depth > 0 ? 2 : 1, () => anyStatement(scope, depth)));
  if (names.length > 0 && chance(0.5)) list.push(logStatement(scope, names));
  if (returns) list.push(statement`return ${anyExpression(scope, depth > 0 ? DEPTH : 1)};`);
  if (hoisted) list.splice(below(list.length + 1), 0, hoistedFunction(scope, hoisted, depth - 1));
  return separated(list, '\n');
}

/** What `next` is called and how many parameters it has are not promised, so it is never logged. */
const logStatement = (scope, names) =>
  statement`log(${names.filter((name) => scope.roles.get(name) !== 'next').join(', ')});`;

export const block = (scope, depth, options = {}) =>
  fragment`{ ${options.start}${statementList(scope, depth, options)} }`;

/** The body of an `if` or a loop, which needs no braces. */
const body = (scope, depth) =>
  scope.random.chance(0.6) ? block(scope, depth) : required`${anyStatement(scope, depth)}`;

function loop(outer, depth) {
  const { chance, pick, weighted } = outer.random;
  const [name] = outer.freshNames(1);
  const label = chance(0.4) ? labelFor(outer) : '';
  const jumps = [...outer.jumps, 'break', 'continue', ...(label ? [`break ${label}`, `continue ${label}`] : [])];
  const head = outer.declare(name, 'uninitialized');
  const scope = outer.declare(name, 'counter').with({ jumps, labels: outer.labels + 1 });
  const inner = body(scope.with({ extras: [...scope.extras, name] }), depth);
  const start = label && `${label}: `;
  const items = () => fragment`[${argument(head, 1)}, ${argument(head, 0)}]`;
  return weighted(
    [3, () => statement`${start}for (let ${name} = 0; ${name} < 2; ${name}++) ${inner}`],
    [1, () => statement`${start}for (let ${name} = (${anyExpression(head, 1)}) ? 0 : 1; ${name}++ < 2; ) ${inner}`],
    [2, () => statement`${start}for (${pick(['const', 'let'])} ${name} of ${items()}) ${inner}`],
    [seesCall(head) && 1, () => statement`${start}for (const ${name} of ${argsOf(head)}.slice(0, 2)) ${inner}`],
    [1, () => statement`${start}for (const ${name} in { one: ${argument(head, 1)}, two: 2 }) ${inner}`],
    [outer.isAsync && 2, () => statement`${start}for await (const ${name} of ${items()}) ${inner}`],
    [1, () => statement`{ let ${name} = 0; ${start}while (${name}++ < 2 && (${condition(scope, 1)})) ${inner} }`],
    [1, () => statement`{ let ${name} = 0; ${start}do ${inner} while (++${name} < 2); }`],
  );
}

/** Labels that the compiler's output is likely to use, and that differ at each depth. */
const labelFor = ({ labels, random }) => random.pick(['before', 'around', 'after', 'hook', 'done']) + (labels || '');

function labelledBlock(scope, depth) {
  const label = labelFor(scope);
  const inner = scope.with({ jumps: [...scope.jumps, `break ${label}`], labels: scope.labels + 1 });
  return statement`${label}: ${block(inner, depth)}`;
}

/** The cases fall through at random, and share the declaration in the first one. */
function switchStatement(outer, depth) {
  const { below, chance, times } = outer.random;
  const [name] = chance(0.4) ? outer.freshNames(1) : [];
  const scope = (name ? outer.declare(name, 'variable') : outer).with({ jumps: [...outer.jumps, 'break'] });
  const isByKey = seesCall(outer) && chance(0.7);
  const heads = times(1, 3, () => fragment`case ${isByKey && chance(0.9) ? someKey(scope) : argument(scope, 0)}:`);
  if (chance(0.6)) heads.splice(below(heads.length + 1), 0, 'default:');
  const cases = heads.map((head, index) => {
    const first =
      name && index === 0 ? statement`let ${name} = ${argument(outer.declare(name, 'uninitialized'), 0)}; ` : '';
    return optional`${head} ${first}${anyStatement(scope, depth)}${chance(0.5) ? statement` break;` : ''}\n`;
  });
  return statement`switch (${isByKey ? keyOf(outer) : anyExpression(outer, 1)}) {\n${cases}}`;
}

function tryStatement(scope, depth) {
  const { chance, oneOf } = scope.random;
  const [name] = scope.freshNames(1);
  const part = (inner, taken) => block(inner, depth, { taken, returns: chance(0.3) });
  const handler = () =>
    chance(0.8)
      ? fragment`catch (${name}${chance(0.3) ? ': any' : ''}) ${part(scope.declare(name, 'variable'), [name])}`
      : fragment`catch ${part(scope)}`;
  return oneOf(
    () => statement`try ${part(scope)} ${handler()}`,
    () => statement`try ${part(scope)} finally ${part(scope)}`,
    () => statement`try ${part(scope)} ${handler()} finally ${part(scope)}`,
  );
}

function exit(scope) {
  const { pick, weighted } = scope.random;
  return weighted(
    [4, () => statement`return ${anyExpression(scope, DEPTH)};`],
    [2, () => statement`return;`],
    [1, () => statement`throw new ${pick(['Error', 'RangeError'])}('own: hook');`],
    [0.5, () => statement`throw ${anyExpression(scope, 1)};`],
    [scope.jumps.length > 0 && 8, () => statement`${pick(scope.jumps)};`],
  );
}

/** A `var` is seen in the whole function, so it only takes a name whose loss would not mislead the generator. */
function varStatement(scope) {
  const isFree = (name) => !scope.locals.includes(name) && (scope.roles.get(name) ?? 'constant') === 'constant';
  const name = scope.random.pick(NAMES.filter(isFree));
  return statement`{ log(${name}); var ${name} = ${argument(scope, 1)}; }`;
}

function ifStatement(scope, depth) {
  const otherwise = scope.random.chance(0.5) ? optional` else ${body(scope, depth)}` : '';
  return statement`if (${condition(scope, 1)}) ${body(scope, depth)}${otherwise}`;
}

export function anyStatement(scope, depth) {
  const { pick, weighted } = scope.random;
  const nests = depth > 0;
  return weighted(
    [6, () => statement`log(${argument(scope, DEPTH)});`],
    [2, () => expressionStatement(anyExpression(scope, DEPTH))],
    [2, () => expressionStatement(assignment(scope, 1))],
    [scope.has('next') && 1.5, () => expressionStatement(callNext(scope, 1))],
    [3, () => statement`if (${condition(scope, 1)}) ${required`${exit(scope)}`}`],
    [0.7, () => exit(scope)],
    [0.5, () => statement`${pick(TYPE_STATEMENTS)}`],
    [0.08, () => varStatement(scope)],
    [nests && 3, () => ifStatement(scope, depth - 1)],
    [nests && 2.5, () => loop(scope, depth - 1)],
    [nests && 2.5, () => tryStatement(scope, depth - 1)],
    [nests && 1.5, () => switchStatement(scope, depth - 1)],
    [nests && 0.7, () => labelledBlock(scope, depth - 1)],
    [nests && 0.7, () => statement`${block(scope, depth - 1)}`],
  );
}
