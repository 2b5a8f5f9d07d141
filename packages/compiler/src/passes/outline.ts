// Moves what few calls need into a function beside the class, which the methods that are alike in it share. An engine
// makes room for what a closure captures as soon as a method starts, and only inlines short methods.
//
//   result = (() => { return result.then((value) => { log("get", value); … }); })();
//   →   const settle = (result, method) => { return result.then((value) => { log(method, value); … }); };
//       result = settle(result, "get");
import * as b from '../syntax/build.ts';
import { declaredIn } from '../syntax/copy.ts';
import {
  type ES,
  type Expression,
  inPlaceOf,
  type Node,
  newVariable,
  notesOf,
  type Statement,
  statementsOfBlock,
  type Variable,
  variableOf,
} from '../syntax/nodes.ts';
import { rewrite, some } from '../syntax/traverse.ts';

const isOutlined = (node: Node): boolean => !!notesOf(node).outlineAs;

/** A function with the block's statements, and the arguments with which the method calls it. */
function functionFor(block: Node, locals: ReadonlySet<Variable>): [ES.ArrowFunctionExpression, Expression[]] {
  const own = declaredIn(block);
  const parameters = new Map<Variable | string, { parameter: Variable; passed: Expression }>();
  const parameterFor = (node: Node, key: Variable | string, name: string, passed: Expression): Node => {
    const known = parameters.get(key) ?? { parameter: newVariable(name), passed };
    parameters.set(key, known);
    return inPlaceOf(node, b.reference(known.parameter));
  };
  const body = rewrite(b.block(statementsOfBlock(block) as Statement[]), (node) => {
    if (node.type === 'Literal' && notesOf(node).key) {
      const passed = { ...b.literal(node.value as string), key: 'string' };
      return parameterFor(node, node.value as string, 'method', passed);
    }
    const variable = variableOf(node);
    if (!variable || own.has(variable)) return undefined;
    if (node.type === 'ThisExpression') return parameterFor(node, variable, variable.name, node);
    return locals.has(variable) ? parameterFor(node, variable, variable.name, b.reference(variable)) : undefined;
  });
  const all = [...parameters.values()];
  return [
    b.arrow(
      all.map(({ parameter }) => parameter),
      body,
    ),
    all.map(({ passed }) => passed),
  ];
}

class Outliner {
  readonly declarations: Statement[] = [];
  readonly #functions = new Map<string, Variable>();
  /** A number for each variable that is declared outside the functions. */
  readonly #shared = new Map<Variable, number>();

  /** The same for functions that only differ in which variables they declare. */
  #identityOf(root: Node): string {
    const own = new Map([...declaredIn(root)].map((variable, index) => [variable, -1 - index]));
    const numberOf = (variable: Variable): number | undefined =>
      own.get(variable) ?? this.#shared.get(variable) ?? this.#shared.set(variable, this.#shared.size).get(variable);
    return JSON.stringify(root, (key, value) => {
      if (key === 'variable') return value && numberOf(value);
      return key === 'withoutRecord' || key === 'file' ? undefined : value;
    });
  }

  outline(block: Node, locals: ReadonlySet<Variable>): Expression {
    const [arrow, passed] = functionFor(block, locals);
    const identity = this.#identityOf(arrow);
    const variable = this.#functions.get(identity) ?? newVariable(notesOf(block).outlineAs as string);
    if (!this.#functions.has(identity)) this.declarations.push(b.constant(variable, arrow));
    this.#functions.set(identity, variable);
    return b.call(variable, passed);
  }
}

/** Takes the function that defines a class. The new functions follow its constants. */
export function outline(definition: ES.FunctionDeclaration): ES.FunctionDeclaration {
  const outliner = new Outliner();
  const inMember = (member: Node): Node | undefined => {
    if (member.type !== 'MethodDefinition' || !some(member, isOutlined)) return undefined;
    const locals = declaredIn(member);
    return rewrite(member, (node) => (isOutlined(node) ? outliner.outline(node, locals) : undefined));
  };
  const { body } = rewrite(definition.body, inMember, ({ type }) => type !== 'MethodDefinition');
  const isConstant = (each: Statement): boolean =>
    each.type === 'VariableDeclaration' && each.declarations[0]?.init?.type !== 'ArrowFunctionExpression';
  const position = body.findIndex((each) => !isConstant(each));
  return { ...definition, body: b.block(body.toSpliced(position, 0, ...outliner.declarations)) };
}
