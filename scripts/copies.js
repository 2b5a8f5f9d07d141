import ts from 'typescript';

/** Turns `copies(n, literal)` into an array that has the literal n times: see packages/runtime/src/objects/pool.ts. */
export const writeCopiesOut = (context) => (file) => {
  function literalOf(name) {
    const { parameters, body } = file.statements.find(
      (each) => ts.isFunctionDeclaration(each) && each.name.text === name,
    );
    return context.factory.createFunctionExpression(
      undefined,
      undefined,
      undefined,
      undefined,
      parameters,
      undefined,
      body,
    );
  }
  function visit(node) {
    const isCopying =
      ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'copies';
    if (!isCopying) return ts.visitEachChild(node, visit, context);
    const [count, given] = node.arguments;
    const literal = ts.isIdentifier(given) ? literalOf(given.text) : given;
    return context.factory.createArrayLiteralExpression(Array(Number(count.text)).fill(literal), true);
  }
  return file.text.includes('objects/pool.ts') ? ts.visitEachChild(file, visit, context) : file;
};
