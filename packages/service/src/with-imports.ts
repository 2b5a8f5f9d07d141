import type { Import } from '@wrapless/compiler';

/**
 * The statements of a syntax tree with our imports among them. Each import follows all that was written
 * before its place, wherever that stands by now: Jest hoists `jest.mock`, which has to stay above it.
 */
export function withImports<Statement>(
  statements: readonly Statement[],
  imports: readonly Import[],
  writtenEndOf: (statement: Statement) => number | undefined,
  importOf: (each: Import) => Statement,
): Statement[] {
  const ends = statements.map((statement) => writtenEndOf(statement) ?? Number.POSITIVE_INFINITY);
  const indexes = imports.map(({ at }) => ends.findLastIndex((end) => end <= at) + 1);
  const dueAt = (index: number): Statement[] => imports.filter((_, each) => indexes[each] === index).map(importOf);
  return [...dueAt(0), ...statements.flatMap((statement, index) => [statement, ...dueAt(index + 1)])];
}
