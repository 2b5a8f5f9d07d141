// Works out the conditions that only depend on the method's name.
import {
  type Constant,
  type Expr,
  group,
  type Node,
  nodesIn,
  operandsOf,
  rewrite,
  type Statement,
  startsAmbiguously,
  substitute,
} from '../tree.ts';
import { isPure } from './drop.ts';
import { replaceExits } from './runs.ts';

type Code = Extract<Expr, { kind: 'code' }>;
type Literal = Extract<Expr, { kind: 'literal' }>;

const known = (value: Constant): Literal => ({ kind: 'literal', value });
const isSymbol = (value: Expr | undefined): boolean => value?.kind === 'code' && value.operator === 'symbol';
const stringIn = (value: Expr | undefined): string | undefined =>
  value?.kind === 'literal' && typeof value.value === 'string' ? value.value : undefined;

/** Only for what `==` and `===` agree on. */
function areEqual(a: Expr | undefined, b: Expr | undefined): boolean | undefined {
  if ((isSymbol(a) && stringIn(b) !== undefined) || (isSymbol(b) && stringIn(a) !== undefined)) return false;
  const areAlike = a?.kind === 'literal' && b?.kind === 'literal' && typeof a.value === typeof b.value;
  return areAlike ? a.value === b.value : undefined;
}

/** Whether a test holds, where that is certain and making it has no effect. */
function truthOf(test: Expr): boolean | undefined {
  if (test.kind === 'literal') return !!test.value;
  if (test.kind !== 'code' || !isPure(test)) return undefined;
  const [first, second] = operandsOf(test).map(truthOf);
  if (test.operator === '()') return first;
  if (test.operator === '&&') return second === false ? false : undefined;
  return test.operator === '||' && second ? true : undefined;
}

/** In a test, `a && true` and `a || false` are `a`. */
function asTest(test: Expr): Expr {
  if (test.kind !== 'code' || (test.operator !== '&&' && test.operator !== '||')) return test;
  const [first, second] = operandsOf(test);
  const isIdle = second?.kind === 'literal' && !!second.value === (test.operator === '&&');
  return isIdle && first ? asTest(first) : test;
}

const chosen = (value: Expr | undefined): Expr | undefined =>
  value && startsAmbiguously(value) ? group(value) : value;

function search({ operator }: Code, subject: Expr, sought: Expr | undefined): boolean | undefined {
  if (operator === 'includes' && subject.kind === 'code' && subject.operator === '[]') {
    const answers = operandsOf(subject).map((item) => areEqual(item, sought));
    return answers.length === 0 || answers.includes(undefined) ? undefined : answers.includes(true);
  }
  const [text, part] = [stringIn(subject), stringIn(sought)];
  return text === undefined || part === undefined ? undefined : text[operator as 'includes'](part);
}

const knownIf = (value: Constant): Expr | undefined => (value === undefined ? undefined : known(value));

function foldCode(code: Code): Expr | undefined {
  const [first, second, third] = operandsOf(code);
  if (!first) return undefined;
  switch (code.operator) {
    case '()':
      // `(1).toFixed()` needs them.
      return first.kind === 'literal' && typeof first.value !== 'number' ? first : undefined;
    case '!':
      return first.kind === 'literal' && !first.text ? known(!first.value) : undefined;
    case 'typeof':
      if (isSymbol(first)) return known('symbol');
      return stringIn(first) === undefined ? undefined : known('string');
    case '===':
    case '!==': {
      const answer = areEqual(first, second);
      return answer === undefined ? undefined : known(answer === (code.operator === '==='));
    }
    case '&&':
    case '||':
      if (first.kind !== 'literal') return undefined;
      return !!first.value === (code.operator === '&&') ? chosen(second) : first;
    case '?:': {
      const truth = truthOf(first);
      return truth === undefined ? undefined : chosen(truth ? second : third);
    }
    case 'String':
      return first.kind === 'outer' && stringIn(second) !== undefined ? second : undefined;
    case 'startsWith':
    case 'endsWith':
    case 'includes':
      return knownIf(search(code, first, second));
    case '...':
      // Arguments that were written as a list need none.
      return first.kind === 'code' && first.operator === '[]' ? itemsIn(first) : undefined;
    default:
      return undefined;
  }
}

function itemsIn(list: Code): Expr {
  const parts = operandsOf(list).flatMap((item, index) => (index > 0 ? [', ', item] : [item]));
  return { kind: 'code', parts };
}

function foldSwitch({ id, value, cases }: Extract<Statement, { kind: 'switch' }>): Statement[] | undefined {
  const answers = cases.map(({ test }) => (test ? areEqual(value, test) : false));
  if (answers.includes(undefined) || !isPure(value)) return undefined;
  const start = answers.includes(true) ? answers.indexOf(true) : cases.findIndex(({ test }) => !test);
  const body = start < 0 ? [] : cases.slice(start).flatMap((each) => each.body);
  return [{ kind: 'braces', body: replaceExits(body, id, () => []) }];
}

function fold(node: Node): Node | Statement[] | undefined {
  if (node.kind === 'code') return foldCode(node);
  if (node.kind === 'switch') return foldSwitch(node);
  if (node.kind !== 'if') return undefined;
  const truth = truthOf(node.test);
  if (truth === undefined) return { ...node, test: asTest(node.test) };
  return [{ kind: 'braces', body: truth ? node.body : node.otherwise }];
}

export const foldConditions = (body: Statement[]): Statement[] => rewrite(body, fold);

/** Puts a value that the compiler has worked out in the place of one constant that holds it, if there is any. */
export function propagateConstants(body: Statement[]): Statement[] | undefined {
  for (const node of nodesIn(body)) {
    if (node.kind !== 'declare' || !node.isConstant) continue;
    const { target, value } = node;
    const isWorkedOut = isSymbol(value) || (value?.kind === 'literal' && value.text === undefined);
    if (target.kind !== 'variable' || !value || !isWorkedOut) continue;
    const isOwn = (each: Node): boolean =>
      each.kind === 'declare' && each.target.kind === 'variable' && each.target.id === target.id;
    const without = rewrite(body, (each) => (isOwn(each) ? [] : undefined));
    return substitute(without, target, value);
  }
  return undefined;
}
