import { classicChecker, findCallSites, mayDeclareHelper } from '@wrapless/compiler';
import { isChecked, isSource } from '@wrapless/service';
import type ts from 'typescript';

const withHelpers = new WeakMap<ts.Program, boolean>();

/** The call sites of a file in the host's own program. */
export function callSitesIn(
  typescript: typeof ts,
  program: ts.Program,
  file: ts.SourceFile,
): ReturnType<typeof findCallSites> {
  const isCompiled = ({ fileName, text }: ts.SourceFile): boolean => isChecked(fileName, text, program.getCompilerOptions());
  const checker = { ...classicChecker(typescript, program, typescript.sys.fileExists), isCompiled };
  const mayDeclare = ({ fileName, text }: ts.SourceFile): boolean => mayDeclareHelper(checker, fileName, text);
  const hasHelpers = withHelpers.get(program) ?? program.getSourceFiles().some(mayDeclare);
  withHelpers.set(program, hasHelpers);
  return findCallSites(checker, file, hasHelpers);
}

/** Those of the named files that we would compile. */
export function withCallSites(
  typescript: typeof ts,
  program: ts.Program,
  fileNames: Iterable<string>,
): ts.SourceFile[] {
  const isOurs = ({ fileName, text }: ts.SourceFile): boolean =>
    isSource(fileName) && isChecked(fileName, text, program.getCompilerOptions());
  return [...fileNames]
    .flatMap((name) => program.getSourceFile(name) ?? [])
    .filter((file) => isOurs(file) && callSitesIn(typescript, program, file));
}
