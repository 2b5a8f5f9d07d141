import type ts from 'typescript';
import * as b from '../../../syntax/build.ts';
import type { ES, Expression, Statement } from '../../../syntax/nodes.ts';
import { addTrailing, type Converter, unknownSyntax } from './converter.ts';
import { expressionOf, functionPartsOf } from './expressions.ts';
import { assignedOf, bindingOf } from './patterns.ts';

function isErased({ checker: { ts } }: Converter, node: ts.Node): boolean {
  const isOverload = ts.isFunctionDeclaration(node) && !node.body;
  return isOverload || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isEmptyStatement(node);
}

function declarationOf(converter: Converter, list: ts.VariableDeclarationList): ES.VariableDeclaration {
  const declarations = [...list.declarations].map(
    ({ name, initializer }): ES.VariableDeclarator => ({
      type: 'VariableDeclarator',
      id: bindingOf(converter, name),
      init: initializer ? expressionOf(converter, initializer) : null,
    }),
  );
  const kind = list.flags & converter.checker.ts.NodeFlags.Const ? 'const' : 'let';
  return { type: 'VariableDeclaration', kind, declarations };
}

/** Each declaration in a list gets a statement of its own, which is all that the passes have to know. */
function separated(statement: Statement): Statement[] {
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length === 1) return [statement];
  const { declarations, leadingComments, trailingComments } = statement;
  return declarations.map((each, index) => ({
    ...statement,
    declarations: [each],
    leadingComments: index === 0 ? leadingComments : undefined,
    trailingComments: index === declarations.length - 1 ? trailingComments : undefined,
  }));
}

const listOf = (converter: Converter, nodes: readonly ts.Node[]): Statement[] =>
  [...nodes].flatMap((each) => (isErased(converter, each) ? [] : separated(statementOf(converter, each))));

export function blockOf(converter: Converter, node: ts.Block): ES.BlockStatement {
  const body = listOf(converter, node.statements);
  const leadingComments = converter.comments.before(node.end);
  return b.block(leadingComments.length > 0 ? [...body, { type: 'EmptyStatement', leadingComments }] : body);
}

function tryOf(converter: Converter, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): Statement {
  const block = blockOf(converter, tryBlock);
  const name = catchClause?.variableDeclaration?.name;
  const param = name ? bindingOf(converter, name) : null;
  return {
    type: 'TryStatement',
    block,
    handler: catchClause ? { type: 'CatchClause', param, body: blockOf(converter, catchClause.block) } : null,
    finalizer: finallyBlock ? blockOf(converter, finallyBlock) : null,
  };
}

function switchOf(converter: Converter, { expression, caseBlock }: ts.SwitchStatement): Statement {
  const discriminant = expressionOf(converter, expression);
  const cases = [...caseBlock.clauses].map((clause) =>
    converter.convert(
      clause,
      (): ES.SwitchCase => ({
        type: 'SwitchCase',
        test: converter.checker.ts.isCaseClause(clause) ? expressionOf(converter, clause.expression) : null,
        consequent: listOf(converter, clause.statements),
      }),
    ),
  );
  return { type: 'SwitchStatement', discriminant, cases };
}

function loopOverOf(converter: Converter, node: ts.ForInStatement | ts.ForOfStatement): Statement {
  const { ts } = converter.checker;
  const { initializer: head } = node;
  const parts = {
    left: ts.isVariableDeclarationList(head) ? declarationOf(converter, head) : assignedOf(converter, head),
    right: expressionOf(converter, node.expression),
    body: statementOf(converter, node.statement),
  };
  if (ts.isForInStatement(node)) return { type: 'ForInStatement', ...parts };
  return { type: 'ForOfStatement', ...parts, await: !!node.awaitModifier };
}

function make(converter: Converter, node: ts.Node): Statement {
  const { ts } = converter.checker;
  const { SyntaxKind: kinds } = ts;
  const optional = (child: ts.Node | undefined): Expression | null => (child ? expressionOf(converter, child) : null);
  const operand = (): Expression => expressionOf(converter, (node as ts.WhileStatement).expression);
  const body = (): Statement => statementOf(converter, (node as ts.WhileStatement).statement);
  const { label } = node as ts.BreakStatement;
  switch (node.kind) {
    case kinds.ExpressionStatement:
      return b.run(operand());
    case kinds.VariableStatement:
      return declarationOf(converter, (node as ts.VariableStatement).declarationList);
    case kinds.ReturnStatement:
      return { type: 'ReturnStatement', argument: optional((node as ts.ReturnStatement).expression) };
    case kinds.ThrowStatement:
      return b.throwing(operand());
    case kinds.Block:
      return blockOf(converter, node as ts.Block);
    case kinds.IfStatement: {
      const { thenStatement, elseStatement } = node as ts.IfStatement;
      const [test, consequent] = [operand(), statementOf(converter, thenStatement)];
      return {
        type: 'IfStatement',
        test,
        consequent,
        alternate: elseStatement ? statementOf(converter, elseStatement) : null,
      };
    }
    case kinds.TryStatement:
      return tryOf(converter, node as ts.TryStatement);
    case kinds.SwitchStatement:
      return switchOf(converter, node as ts.SwitchStatement);
    case kinds.WhileStatement:
      return { type: 'WhileStatement', test: operand(), body: body() };
    case kinds.DoStatement:
      return { type: 'DoWhileStatement', body: body(), test: operand() };
    case kinds.ForStatement: {
      const { initializer: head, condition, incrementor } = node as ts.ForStatement;
      const init = head && ts.isVariableDeclarationList(head) ? declarationOf(converter, head) : optional(head);
      return { type: 'ForStatement', init, test: optional(condition), update: optional(incrementor), body: body() };
    }
    case kinds.ForInStatement:
    case kinds.ForOfStatement:
      return loopOverOf(converter, node as ts.ForOfStatement);
    case kinds.LabeledStatement:
      return { type: 'LabeledStatement', label: b.name((label as ts.Identifier).text), body: body() };
    case kinds.BreakStatement:
      return { type: 'BreakStatement', label: label ? b.name(label.text) : null };
    case kinds.ContinueStatement:
      return { type: 'ContinueStatement', label: label ? b.name(label.text) : null };
    case kinds.FunctionDeclaration: {
      const declaration = node as ts.FunctionDeclaration;
      const id = converter.variable(declaration.name as ts.Identifier);
      return { type: 'FunctionDeclaration', id, ...functionPartsOf(converter, declaration) } as ES.FunctionDeclaration;
    }
    case kinds.DebuggerStatement:
      return { type: 'DebuggerStatement' };
    default:
      if (!isErased(converter, node)) throw unknownSyntax(node);
      return b.block([]);
  }
}

function statementOf(converter: Converter, node: ts.Node): Statement {
  const statement = converter.convert(node, () => make(converter, node));
  addTrailing(statement, converter.comments.endingLineAt(node.end));
  return statement;
}
