import ts from 'typescript';

/** Turns `copies(n, literal)` into an array that has the literal n times: see packages/runtime/src/objects/pool.ts. */
export const writeCopiesOut = (context) => (file) => {
  function visit(node) {
    const isCopying =
      ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'copies';
    if (!isCopying) return ts.visitEachChild(node, visit, context);
    const [count, literal] = node.arguments;
    return context.factory.createArrayLiteralExpression(Array(Number(count.text)).fill(literal), true);
  }
  return file.text.includes('objects/pool.ts') ? ts.visitEachChild(file, visit, context) : file;
};
