// Takes out what cannot run, what does nothing, and the braces and labels that are left over.
//
//   const unused = "get";
//   done: { log("read"); break done; log("write"); }     →   log("read");
import * as b from '../syntax/build.ts';
import {
  type ES,
  type Expression,
  inPlaceOf,
  type Node,
  notesOf,
  type Statement,
  simpleDeclaration,
  type Variable,
  variableOf,
} from '../syntax/nodes.ts';
import { namesDeclaredBy } from '../syntax/scopes.ts';
import { countUses, rewrite, visit } from '../syntax/traverse.ts';
import { isPure, jumps, needsOwnScope, statementsIn, withCommentsOf } from './facts.ts';
import { withoutLastBreaks } from './last-breaks.ts';

/** An empty statement only holds comments. */
const isEmpty = (node: Statement | null | undefined): boolean =>
  !node || statementsIn(node).every(({ type }) => type === 'EmptyStatement');

/** A branch without the braces that a pass has put around it, if it can do without. */
function bare(branch: Statement | null | undefined): Statement | null {
  const isOurs = branch?.type === 'BlockStatement' && branch.body.length === 1 && !notesOf(branch).origin;
  return isOurs ? b.statementOf(withCommentsOf(branch, branch.body)) : (branch ?? null);
}

/** What is left of an expression whose value is not used. */
function effectOf(value: Expression): Expression | undefined {
  if (isPure(value)) return undefined;
  if (value.type === 'UnaryExpression' && value.operator === 'void') return effectOf(value.argument);
  return value.type === 'LogicalExpression' && isPure(value.right) ? effectOf(value.left) : value;
}

const effectsOf = (value: Expression): Statement[] => [effectOf(value) ?? []].flat().map(b.run);

/** Unreachable code still declares its functions, and the variables that something may read too early. */
function remainsOf(statement: Statement): Statement[] {
  if (statement.type === 'FunctionDeclaration') return [statement];
  const names = namesDeclaredBy(statement).filter((name) => variableOf(name)?.mayBeUninitialised);
  return names.map((name) => b.declare('let', name));
}

function onlyRethrows({ param, body: { body } }: ES.CatchClause): boolean {
  const [only, another] = body.filter(({ type }) => type !== 'EmptyStatement');
  return (
    !another &&
    only?.type === 'ThrowStatement' &&
    !!variableOf(param) &&
    variableOf(only.argument) === variableOf(param)
  );
}

class Sweeper {
  readonly #uses: Map<Variable, number>;

  constructor(root: Node) {
    this.#uses = countUses(root);
  }

  #count(nodes: Node[], step: number): void {
    for (const root of nodes)
      visit(root, (node) => {
        const variable = variableOf(node);
        if (variable) this.#uses.set(variable, (this.#uses.get(variable) ?? 0) + step);
      });
  }

  /** Keeps the counts right as code goes, so that one sweep also finds what only dead code used. */
  #swap(old: Node[], left: Statement[]): Statement[] {
    this.#count(old, -1);
    this.#count(left, 1);
    return left;
  }

  #isUnused(statement: Statement): boolean {
    if (statement.type === 'FunctionDeclaration') return this.#uses.get(variableOf(statement.id) as Variable) === 1;
    const declared = simpleDeclaration(statement);
    return !!declared && this.#uses.get(declared.variable) === 1 && isPure(declared.value ?? null);
  }

  /** A variable of a `switch` may be used in a later case, which has not been swept yet. It then merely stays. */
  #list(given: Statement[]): Statement[] {
    const open = given.flatMap((each) =>
      each.type === 'BlockStatement' && !needsOwnScope(each.body) ? withCommentsOf(each, each.body) : each,
    );
    const dead = open.splice(open.findIndex(jumps) + 1 || open.length);
    const live = [...open, ...this.#swap(dead, dead.flatMap(remainsOf))];
    const kept = live.reverse().filter((each) => !this.#isUnused(each) || void this.#swap([each], []));
    kept.reverse();
    return kept.length === given.length && kept.every((each, index) => each === given[index]) ? given : kept;
  }

  #if(node: ES.IfStatement): Statement | undefined {
    const { test } = node;
    const [consequent, alternate] = [node.consequent, node.alternate].map((each) =>
      isEmpty(each) ? null : bare(each),
    );
    if (!consequent && !alternate) return this.#block(node, this.#swap([test], effectsOf(test)));
    if (!consequent) return { ...node, test: b.unary('!', test), consequent: alternate as Statement, alternate: null };
    return consequent === node.consequent && alternate === node.alternate
      ? undefined
      : { ...node, consequent, alternate };
  }

  #try(node: ES.TryStatement): Statement | undefined {
    const { block, handler, finalizer } = node;
    const isHandled = !!handler && !isEmpty(block) && !onlyRethrows(handler);
    if (isHandled || !(isEmpty(block) || isEmpty(finalizer))) return undefined;
    if (handler) this.#swap([handler], []);
    return this.#block(node, [block, ...(finalizer ? [finalizer] : [])]);
  }

  #labelled(node: ES.LabeledStatement): Statement | undefined {
    const { body, isUsed } = withoutLastBreaks(node.body, variableOf(node.label) as Variable);
    // The statements that have just lost a `break` may be empty now.
    const swept = rewrite(body, (each) => (each.type === 'LabeledStatement' ? undefined : this.sweep(each)));
    return isUsed ? { ...node, body: swept } : this.#block(node, [swept]);
  }

  /** A block in place of a statement. The list around it takes the braces off. */
  #block(old: Statement, body: Statement[]): Statement {
    return inPlaceOf(old, b.block(this.#list(body)));
  }

  sweep(node: Node): Node | undefined {
    switch (node.type) {
      case 'ExpressionStatement': {
        const effect = effectOf(node.expression);
        if (effect === node.expression) return undefined;
        const [left] = this.#swap([node], effect ? [b.run(effect)] : []);
        return left ? inPlaceOf(node, left) : b.block([]);
      }
      case 'BlockStatement': {
        const body = this.#list(node.body);
        return body === node.body ? undefined : { ...node, body };
      }
      case 'SwitchCase': {
        const consequent = this.#list(node.consequent);
        return consequent === node.consequent ? undefined : { ...node, consequent };
      }
      case 'IfStatement':
        return this.#if(node);
      case 'TryStatement':
        return this.#try(node);
      case 'LabeledStatement':
        return this.#labelled(node);
      default:
        return undefined;
    }
  }
}

export function dropDeadCode(body: ES.BlockStatement): ES.BlockStatement {
  const sweeper = new Sweeper(body);
  return rewrite(body, (node) => sweeper.sweep(node));
}
