import { COVERAGE_HINT } from '@wrapless/service';
import type ts from 'typescript';

/** Has Istanbul skip the functions that `output` has beyond those of `input`, which hold all the generated code. */
export function hideFromCoverage(typescript: typeof ts, output: ts.SourceFile, input: ts.SourceFile): void {
  const written = new Set(input.statements.map((each) => typescript.getOriginalNode(each)));
  for (const statement of output.statements) {
    if (!typescript.isFunctionDeclaration(statement) || written.has(typescript.getOriginalNode(statement))) continue;
    typescript.addSyntheticLeadingComment(statement, typescript.SyntaxKind.MultiLineCommentTrivia, COVERAGE_HINT, true);
  }
}
