import type { Compiled, Edit } from '@wrapless/compiler';
import { withImports } from '@wrapless/service';
import type ts from 'typescript';
import { declarationsOf, expressionOf, importOf, membersOf } from './generated-nodes.ts';
import { classEndOf, findPlaces, holdsEdit } from './places.ts';

type TypeScript = typeof ts;

/** Makes the compiler's changes to a syntax tree. Nodes that it leaves alone stay the very same nodes. */
export function applyEdits(
  typescript: TypeScript,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  source: ts.SourceFile,
  compiled: Compiled,
  places: Map<ts.Node, Edit> = findPlaces(typescript, file, source, compiled.edits),
): ts.SourceFile {
  const { factory } = context;
  const expression = (code: string): ts.Expression => expressionOf(typescript, context, code);

  function withForwarders(node: ts.ClassLikeDeclaration): ts.Node {
    const additions = [...places.values()].flatMap((edit) =>
      edit.kind === 'members' && edit.classEnd === classEndOf(typescript, node) ? edit : [],
    );
    if (additions.length === 0) return node;
    const members = [...node.members];
    for (const edit of additions) {
      const next = members.findIndex((each) => typescript.getOriginalNode(each).end > edit.at);
      members.splice(next < 0 ? members.length : next, 0, ...membersOf(typescript, source, edit));
    }
    const parts = [node.modifiers, node.name, node.typeParameters, node.heritageClauses, members] as const;
    return typescript.isClassDeclaration(node)
      ? factory.updateClassDeclaration(node, ...parts)
      : factory.updateClassExpression(node, ...parts);
  }

  function visit(node: ts.Node): ts.VisitResult<ts.Node | undefined> {
    if (file === source && !holdsEdit(node, compiled.edits)) return node;
    const edit = places.get(node);
    if (edit?.kind === 'removeImport') return factory.createNotEmittedStatement(node);
    if (edit?.kind === 'expression') return typescript.setSourceMapRange(expression(edit.code), node);
    if (edit?.kind === 'members' || edit?.kind === 'removeBlock') return undefined;
    const visited = typescript.visitEachChild(node, visit, context);
    if (typescript.isClassLike(visited)) return withForwarders(visited);
    if (edit?.kind === 'property') {
      const literal = visited as ts.ObjectLiteralExpression;
      const added = factory.createPropertyAssignment(
        factory.createComputedPropertyName(expression(edit.key)),
        expression(edit.value),
      );
      return factory.updateObjectLiteralExpression(literal, [added, ...literal.properties]);
    }
    if (edit?.kind !== 'arguments') return visited;
    const call = visited as ts.CallExpression | ts.NewExpression;
    const passed = [...(call.arguments ?? []).slice(0, edit.count), ...edit.codes.map(expression)];
    return typescript.isNewExpression(call)
      ? factory.updateNewExpression(call, call.expression, call.typeArguments, passed)
      : factory.updateCallExpression(call, call.expression, call.typeArguments, passed);
  }

  const written = typescript.visitNodes(file.statements, visit, typescript.isStatement);
  const endOf = (statement: ts.Statement): number | undefined => {
    const { end } = typescript.getOriginalNode(statement);
    return end < 0 ? undefined : end;
  };
  const statements = withImports(written, compiled.imports, endOf, (each) => importOf(typescript, context, each));
  for (const [index, statement] of statements.entries()) {
    const previous = statements[index - 1];
    // The import that replaces a removed one gets its comments, such as a licence, and its place in the source map.
    if (previous && typescript.isNotEmittedStatement(statement) && !written.includes(previous))
      typescript.setSourceMapRange(typescript.setCommentRange(previous, statement), statement);
  }
  const all = [...statements, ...declarationsOf(typescript, context, source, compiled)];
  return factory.updateSourceFile(file, typescript.setTextRange(factory.createNodeArray(all), file.statements));
}
