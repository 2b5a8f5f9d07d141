import { COVERAGE_HINT } from '@wrapless/service';
import type ts from 'typescript';

/** Has Istanbul skip the functions that `output` has beyond those of `input`, which hold all the generated code. */
export function hideFromCoverage(typescript: typeof ts, output: ts.SourceFile, input: ts.SourceFile): void {
  const written = new Set(input.statements.map((each) => typescript.getOriginalNode(each)));
  const hide = (node: ts.Node): void =>
    void typescript.addSyntheticLeadingComment(node, typescript.SyntaxKind.MultiLineCommentTrivia, COVERAGE_HINT, true);
  // The members that `forward` adds stand in a class of the user's.
  function hideForwarders(node: ts.Node): void {
    const isMade = (each: ts.Node): boolean => typescript.getOriginalNode(each).pos < 0;
    if (typescript.isClassLike(node) && !isMade(node)) node.members.filter(isMade).forEach(hide);
    typescript.forEachChild(node, hideForwarders);
  }
  hideForwarders(output);
  for (const statement of output.statements) {
    if (!typescript.isFunctionDeclaration(statement) || written.has(typescript.getOriginalNode(statement))) continue;
    hide(statement);
  }
}
