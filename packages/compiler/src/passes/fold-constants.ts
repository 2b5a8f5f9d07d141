// Works out what only depends on the method's name, and puts such values in place of the constants that hold them.
//
//   const isGet = "get" === "get";
//   if (isGet) log("read");           →   log("read");
//   else log("write");
import * as b from '../syntax/build.ts';
import {
  type Constant,
  type ES,
  type Expression,
  inPlaceOf,
  type Node,
  noted,
  notesOf,
  type Statement,
  simpleDeclaration,
  type Variable,
  variableOf,
} from '../syntax/nodes.ts';
import { rewrite, type Slot } from '../syntax/traverse.ts';
import { asValue, constantOf, isPure, isStable } from './facts.ts';
import { foldSwitch } from './fold-switch.ts';

const derived = (value: Constant): Expression | undefined =>
  value === undefined ? undefined : noted(b.literal(value), { isDerived: true });

const isSymbol = (node: Node): boolean => notesOf(node).key === 'symbol';

function stringIn(node: Node | undefined): string | undefined {
  const value = constantOf(node)?.value;
  return typeof value === 'string' ? value : undefined;
}

/** Only for what `==` and `===` agree on. */
function areEqual(one: Node, other: Node): boolean | undefined {
  if ((isSymbol(one) && stringIn(other) !== undefined) || (isSymbol(other) && stringIn(one) !== undefined))
    return false;
  const [first, second] = [constantOf(one), constantOf(other)];
  return first && second && typeof first.value === typeof second.value ? first.value === second.value : undefined;
}

/** `String(a)`, `a.startsWith(b)` and the like. Compiled code counts on the built-ins being what they are. */
function foldCall({ callee, arguments: [argument, another], optional }: ES.SimpleCallExpression): Constant {
  if (!argument || another || optional) return undefined;
  const variable = variableOf(callee);
  if (variable?.isGlobal && variable.name === 'String') return stringIn(argument);
  if (callee.type !== 'MemberExpression' || callee.computed || callee.optional) return undefined;
  const { object, property } = callee;
  const { name } = property as ES.Identifier;
  if (name === 'includes' && object.type === 'ArrayExpression') {
    const answers = object.elements.map((item) => (item ? areEqual(item, argument) : undefined));
    return answers.length === 0 || answers.includes(undefined) ? undefined : answers.includes(true);
  }
  const [text, part] = [stringIn(object), stringIn(argument)];
  const isSearch = name === 'startsWith' || name === 'endsWith' || name === 'includes';
  return isSearch && text !== undefined && part !== undefined ? text[name](part) : undefined;
}

function foldUnary({ operator, argument }: ES.UnaryExpression): Constant {
  const known = constantOf(argument);
  if (operator === '!') return known && !known.value;
  if (operator !== 'typeof') return undefined;
  return isSymbol(argument) ? 'symbol' : known && typeof known.value;
}

class Folder {
  readonly #values = new Map<Variable, Expression>();
  /** The constants that hold an array literal. */
  readonly #lists = new Set<Variable | undefined>();

  /** Whether a value is truthy, where that is certain. Evaluating it may still have an effect. */
  #truthOf(node: Expression): boolean | undefined {
    const known = constantOf(node);
    if (known) return !!known.value;
    if (node.type === 'ArrayExpression' || this.#lists.has(variableOf(node))) return true;
    if (node.type !== 'LogicalExpression' || node.operator === '??') return undefined;
    const decisive = node.operator === '||';
    return this.#truthOf(node.right) === decisive || this.#truthOf(node.left) === decisive ? decisive : undefined;
  }

  #pureTruthOf(node: Expression): boolean | undefined {
    const truth = this.#truthOf(node);
    return truth !== undefined && isPure(node) ? truth : undefined;
  }

  #logical({ operator, left, right }: ES.LogicalExpression): Expression | undefined {
    if (operator === '??') {
      const known = constantOf(left);
      return known && ((known.value ?? null) === null ? right : left);
    }
    if (this.#truthOf(left) === (operator === '||')) return left;
    return this.#pureTruthOf(left) === undefined ? undefined : right;
  }

  /** In a test, `a && true` and `a || false` are `a`. */
  #asTest(test: Expression): Expression {
    if (test.type !== 'LogicalExpression' || test.operator === '??') return test;
    return this.#pureTruthOf(test.right) === (test.operator === '&&') ? this.#asTest(test.left) : test;
  }

  #if(node: ES.IfStatement): Statement | undefined {
    const truth = this.#truthOf(node.test);
    const test = this.#asTest(node.test);
    if (truth === undefined) return test === node.test ? undefined : { ...node, test };
    const taken = truth ? node.consequent : node.alternate;
    return inPlaceOf(node, b.block([b.run(node.test), ...(taken ? [taken] : [])]));
  }

  /** The user's own constants stay for the debugger, unless they only name what the compiler has put there. */
  #declaration(node: ES.VariableDeclaration, { field }: Slot): Statement[] | undefined {
    const { variable, value } = simpleDeclaration(node) ?? {};
    if (!variable || !value || field === 'init' || variable.isAssigned || variable.mayBeUninitialised) return undefined;
    if (value.type === 'ArrayExpression') this.#lists.add(variable);
    const source = variableOf(value);
    const { isDerived, key } = notesOf(value);
    const isAlias = source?.kind === 'generated' && source.name === variable.name;
    if (!isStable(value) || !(variable.kind === 'generated' || isDerived || key || isAlias)) return undefined;
    this.#values.set(variable, value);
    return [];
  }

  #value(node: Node, slot: Slot): Expression | undefined {
    const chosen = (operand: Expression | undefined): Expression | undefined => operand && asValue(operand, slot);
    switch (node.type) {
      case 'Identifier': {
        const value = this.#values.get(variableOf(node) as Variable);
        return chosen(value && noted(value, { origin: notesOf(node).origin }));
      }
      case 'UnaryExpression':
        return derived(foldUnary(node));
      case 'BinaryExpression': {
        const answer = /^[=!]==?$/.test(node.operator) ? areEqual(node.left, node.right) : undefined;
        return derived(answer === undefined ? answer : answer === node.operator.startsWith('='));
      }
      case 'LogicalExpression':
        return chosen(this.#logical(node));
      case 'ConditionalExpression': {
        const truth = this.#pureTruthOf(node.test);
        return truth === undefined ? undefined : chosen(truth ? node.consequent : node.alternate);
      }
      case 'CallExpression':
        return derived(foldCall(node));
      default:
        return undefined;
    }
  }

  fold(node: Node, slot: Slot): Node | Node[] | undefined {
    if (node.type === 'IfStatement') return this.#if(node);
    if (node.type === 'SwitchStatement') return foldSwitch(node, areEqual);
    if (node.type === 'VariableDeclaration') return this.#declaration(node, slot);
    const value = this.#value(node, slot);
    return value && inPlaceOf(node, value);
  }
}

/** One sweep is enough, since it goes in the order of the source and meets each constant before its uses. */
export function foldConstants(body: ES.BlockStatement): ES.BlockStatement {
  const folder = new Folder();
  return rewrite(body, (node, slot) => folder.fold(node, slot));
}
