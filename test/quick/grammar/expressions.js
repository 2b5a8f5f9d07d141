// Every form of expression. Most operands are of any type, since a TypeError is an outcome like any other.
import { callNext, changeCall, keyTest, readCall, seesCall } from './calls.js';
import { classLiteral, functionLiteral, functionUse, methodBody } from './functions.js';
import {
  ADDITIVE,
  AND,
  ASSIGNMENT,
  BITWISE_OR,
  COALESCE,
  COMMA,
  CONDITIONAL,
  EXPONENT,
  expression,
  fragment,
  MEMBER,
  OR,
  optional,
  primary,
  RELATIONAL,
  separated,
  slot,
  UNARY,
  UPDATE,
} from './syntax.js';

/** In order of precedence, from `BITWISE_OR` up. */
const BINARY = ['|', '^', '&', '== != === !==', '< > <= >=', '<< >> >>>', '+ -', '* / %'].flatMap((line, index) =>
  line.split(' ').map((operator) => [operator, BITWISE_OR + index]),
);
const ARITHMETIC = BINARY.filter(([, precedence]) => precedence >= ADDITIVE);
const ASSIGNMENTS = '= = = = += += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??= ??='.split(' ');
const NUMBERS = ['0', '1', '2', '3', '2.5', '0x10', '1_000', '1e21', '.5'];
const LITERALS = ["''", "'text'", '"it\'s"', "'\\n\\u2028\\\\'", "'7'", 'true', 'false', 'null', 'undefined', 'NaN'];
const RARE_LITERALS = ['0n', '2n', '/a[/]\\/"/g', '/=/', '[]', '{}', '`$\\{}\\``', '`two\n  lines`', "'é😀'"];
const PROPERTIES = ['value', 'args', 'length', 'name', 'method'];
const TYPES = ['any', 'unknown', 'any[][]', '{ value: any }', '(value: any) => any'];

export const argument = (scope, depth) => slot(ASSIGNMENT, anyExpression(scope, depth));
export const arrowBody = (scope, depth) => slot(ASSIGNMENT, anyExpression(scope, depth), /^{/);

function readName(scope) {
  const name = scope.pick('constant', 'variable', 'function');
  const { pick, weighted } = scope.random;
  return weighted(
    [name && 20, () => primary`${name}`],
    [scope.extras.length > 0 && 6, () => primary`${pick(scope.extras)}`],
    [4, () => primary`${pick(['state.count', 'state.value', 'moduleCount', 'probe.value', 'globalGetter'])}`],
    [1, () => expression(UNARY)`typeof ${pick(['lateGlobal', 'missingGlobal', 'globalGetter'])}`],
    [0.2, () => primary`${pick(['lateGlobal', 'missingGlobal'])}`],
    [scope.has('uninitialized') && 1, () => primary`${scope.pick('uninitialized')}`],
  );
}

function leaf(scope) {
  const { pick, weighted } = scope.random;
  return weighted(
    [3, () => expression(UPDATE)`${pick(NUMBERS)}`],
    [2, () => primary`${pick(LITERALS)}`],
    [0.5, () => primary`${pick(RARE_LITERALS)}`],
    [6, () => readName(scope)],
    [seesCall(scope) && 6, () => readCall(scope)],
    [scope.has('next') && (scope.theme === 'arounds' ? 15 : 5), () => primary`${scope.pick('next')}()`],
  );
}

function operation(scope, depth) {
  const { pick, weighted } = scope.random;
  const at = (least) => slot(least, anyExpression(scope, depth));
  const binary = ([operator, precedence]) => {
    // Parsers disagree on text after `<` that looks like type arguments.
    const right = slot(precedence + 1, anyExpression(scope, operator.startsWith('<') ? 0 : depth));
    return expression(precedence)`${at(precedence)} ${operator} ${right}`;
  };
  const test = () => slot(COALESCE, condition(scope, depth));
  return weighted(
    [4, () => binary(pick(BINARY))],
    [4, () => binary(pick(ARITHMETIC))],
    [1, () => expression(EXPONENT)`${at(UPDATE)} ** ${at(EXPONENT)}`],
    [1.5, () => expression(AND)`${slot(AND, condition(scope, depth))} && ${at(BITWISE_OR)}`],
    [1.5, () => expression(OR)`${slot(OR, condition(scope, depth))} || ${at(AND)}`],
    [2, () => expression(COALESCE)`${at(BITWISE_OR)} ?? ${at(BITWISE_OR)}`],
    [3, () => expression(CONDITIONAL)`${test()} ? ${at(ASSIGNMENT)} : ${at(CONDITIONAL)}`],
    [1.5, () => expression(COMMA)`${at(COMMA)}, ${at(ASSIGNMENT)}`],
    [3, () => expression(UNARY)`${pick(['!', '- ', '+ ', '~', 'typeof ', 'void '])}${at(UNARY)}`],
    [0.7, () => expression(UNARY)`${pick(['typeof', 'void', '-', '+'])}(${at(COMMA)})`],
    [0.5, () => expression(RELATIONAL)`${at(RELATIONAL)} in ${pick(['state', '[1, 2]', '{ plain: 1 }'])}`],
    [0.5, () => expression(RELATIONAL)`${at(RELATIONAL)} instanceof ${pick(['Error', 'Box', 'Function'])}`],
    [scope.isAsync && 4, () => expression(UNARY)`await ${at(UNARY)}`],
    [scope.isGenerator && 6, () => expression(ASSIGNMENT)`yield ${at(ASSIGNMENT)}`],
    [scope.isGenerator && 2, () => expression(ASSIGNMENT)`yield* [${at(ASSIGNMENT)}]`],
  );
}

export function assignment(scope, depth) {
  const { pick, weighted } = scope.random;
  const shared = ['state.count', 'state.value', 'moduleCount', 'probe.value'];
  const place = () => (scope.has('variable') && scope.random.chance(0.6) ? scope.pick('variable') : pick(shared));
  const value = () => argument(scope, depth);
  const assign = expression(ASSIGNMENT);
  const variable = scope.pick('variable');
  return weighted(
    [6, () => assign`${place()} ${pick(ASSIGNMENTS)} ${value()}`],
    [2, () => expression(UPDATE)`${pick([`${place()}++`, `--${place()}`, `(${place()} as any)--`, `${place()}!++`])}`],
    [0.7, () => assign`[${place()}, ${place()} = ${value()}] = [${value()}]`],
    [variable && 1, () => assign`{ ${variable} = ${value()}, value: ${place()} } = { value: ${value()} }`],
    [variable && 0.5, () => assign`${variable} ${pick(['=', '??=', '||='])} ${functionLiteral(scope, depth)}`],
    [0.3, () => expression(UNARY)`delete state.value`],
    [scope.has('constant') && 0.1, () => assign`${scope.pick('constant')} = ${value()}`],
    [seesCall(scope) && 4, () => changeCall(scope, depth)],
  );
}

function objectLiteral(scope, depth) {
  const { pick, times, weighted } = scope.random;
  const name = scope.pick('constant', 'variable', 'function', 'record', 'args', 'key');
  const member = () =>
    weighted(
      [4, () => optional`${pick(PROPERTIES)}: ${argument(scope, depth)}, `],
      [name && 3, () => optional`${name}, `],
      [1, () => optional`[${argument(scope, depth)}]: ${argument(scope, depth)}, `],
      [1, () => optional`...${argument(scope, depth)}, `],
      [1, () => optional`get ${pick(PROPERTIES)}() ${methodBody(scope, depth)}, `],
      [1, () => optional`${pick(PROPERTIES)}() ${methodBody(scope, depth)}, `],
    );
  return primary`{ ${times(1, 2, member)}}`;
}

function access(scope, depth) {
  const { pick, oneOf } = scope.random;
  const object = () => slot(MEMBER, anyExpression(scope, depth));
  return oneOf(
    () => primary`${object()}?.${pick(PROPERTIES)}`,
    () => primary`${object()}?.[${argument(scope, depth)}]`,
    () => primary`${object()}${pick(['.', '!.'])}${pick(PROPERTIES)}`,
    () => primary`${object()}?.${pick(PROPERTIES)}${pick(['.length', '!.length', '?.length'])}`,
    () => primary`(${object()}?.${pick(PROPERTIES)}).length`,
    () => primary`${object()}?.absent?.(${argument(scope, depth)})`,
    () => primary`${objectLiteral(scope, depth)}.${pick(PROPERTIES)}`,
  );
}

/** A callee whose form decides what `this` is. */
function receiverCall(scope, depth) {
  const { pick, oneOf } = scope.random;
  const test = () => slot(BITWISE_OR, condition(scope, 0));
  const callee = oneOf(
    () => pick(['probe.self', '(probe.self)', '(0, probe.self)', '(probe.self as any)', 'probe?.self', 'probe.self!']),
    () => fragment`(${test()} ? probe.self : probe['self'])`,
    () => fragment`(${test()} && probe.self || probe.self)`,
  );
  return primary`${callee}(${argument(scope, depth)})`;
}

function invocation(scope, depth) {
  const { pick, times, weighted } = scope.random;
  const value = () => argument(scope, depth);
  return weighted(
    [6, () => primary`note${pick(['', '', '', '<any>', '?.'])}(${value()})`],
    [scope.has('function') && 8, () => primary`${scope.pick('function')}(${separated(times(0, 2, value))})`],
    [1, () => primary`note(...[${value()}, ${value()}])`],
    [1, () => primary`new Box${pick(['', '<any>'])}(${value()})${pick(['', '.value'])}`],
    [0.3, () => expression(UPDATE)`new (run(() => Box))`],
    [1, () => primary`tag\`${pick(['a', '\\n', '\\u'])}\${${anyExpression(scope, depth)}}b\``],
    [1, () => primary`String(${value()})`],
    [1, () => receiverCall(scope, depth)],
  );
}

function typed(scope, depth) {
  const { pick, oneOf } = scope.random;
  const at = (least) => slot(least, anyExpression(scope, depth));
  // `as` binds like `<`, but an operator after it might be read as part of the type.
  const cast = expression(ASSIGNMENT);
  return oneOf(
    () => cast`${at(RELATIONAL)} as ${pick(TYPES)}`,
    () => cast`${at(RELATIONAL)} satisfies ${pick(TYPES)}`,
    () => primary`${at(MEMBER)}!`,
    () => expression(UNARY)`<any>${at(UNARY)}`,
    () => primary`note([${at(UNARY)} < ${slot(UNARY, leaf(scope))} as boolean, ${at(UNARY)} > (${at(COMMA)})])`,
  );
}

function decorated(scope, depth) {
  const inner = anyExpression(scope, depth);
  return scope.random.oneOf(
    () => primary`(${inner})`,
    () => primary`(// a remark\n${inner})`,
    () => primary`(/* two\nlines */ ${inner} /* after */)`,
  );
}

export const condition = (scope, depth) =>
  seesCall(scope) && scope.random.chance(0.4) ? keyTest(scope) : anyExpression(scope, depth);

export function anyExpression(scope, depth) {
  if (depth <= 0) return leaf(scope);
  const { pick, weighted } = scope.random;
  const inner = depth - 1;
  return weighted(
    [6, () => leaf(scope)],
    [10, () => operation(scope, inner)],
    [scope.has('next') && 5, () => callNext(scope, inner)],
    [4, () => invocation(scope, inner)],
    [2.5, () => assignment(scope, inner)],
    [1.5, () => access(scope, inner)],
    [1.5, () => objectLiteral(scope, inner)],
    [1, () => primary`[${argument(scope, inner)}${pick([', ', ', , ', ", ...'ab', "])}${argument(scope, inner)}]`],
    [1, () => primary`\`<\${${anyExpression(scope, inner)}}${pick(['>', '$', '\\`', '\n'])}\``],
    [1.5, () => typed(scope, inner)],
    [0.7, () => decorated(scope, inner)],
    [1.5, () => functionUse(scope, inner)],
    [0.05, () => primary`new (${classLiteral(scope, inner, '')})().value`],
  );
}
