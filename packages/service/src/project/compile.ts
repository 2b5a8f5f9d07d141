import {
  type Checker,
  catalogue,
  compileFile,
  descendants,
  findCallSites,
  isScriptModule,
  mayDeclareHelper,
  ProjectError,
} from '@wrapless/compiler';
import type ts from 'typescript';
import { CachedCompilation, type Compilation } from '../cache/results.ts';
import { isChecked } from '../javascript.ts';
import type { Options } from '../options.ts';
import type { Program } from '../typescript/toolchain.ts';
import { withoutInternals } from './internal-members.ts';
import { lookAhead } from './look-ahead.ts';
import type { Project } from './project.ts';
import { leavingUnseenTypes } from './unseen-types.ts';
import type { View } from './view.ts';

function hasTypeSyntax({ program: { checker } }: View, fileName: string): boolean {
  const file = checker.sourceFile(fileName);
  const isType = ({ kind, parent }: ts.Node): boolean =>
    kind === checker.ts.SyntaxKind.InterfaceDeclaration ||
    (parent as ts.VariableDeclaration).type?.kind === kind ||
    !!(parent as ts.CallExpression).typeArguments;
  return !!file && descendants(file, isType).length > 0;
}

/** Refuses a host's text that has lost the types which the file has on disk. */
function checkNotStripped(project: Project, fileName: string, text: string): void {
  const saved = project.surroundings.disk.text(fileName)?.content ?? text;
  if (saved === text || hasTypeSyntax(project.viewOf(fileName, text), fileName)) return;
  if (hasTypeSyntax(project.viewOf(fileName, saved), fileName)) throw new ProjectError(catalogue.strippedTypes());
}

const withHelpers = new WeakMap<Program, boolean>();

/** Whether any file of the program may declare a function that takes a `Shape`. */
function hasHelpers({ program, survey, disk }: View): boolean {
  const mayDeclare = (path: string): boolean => mayDeclareHelper(program.checker, path, disk.text(path)?.content ?? '');
  if (!withHelpers.has(program)) withHelpers.set(program, survey.files.some(mayDeclare));
  return withHelpers.get(program) as boolean;
}

/** Asks the checker about a file of a program. `probes` gets the files that the compiler asks for by itself. */
export function compileIn(
  project: Project,
  view: View,
  fileName: string,
  options: Options,
  probes: Map<string, boolean> = new Map(),
): Compilation['compiled'] {
  const own = withoutInternals(view.program.checker, project.referenced);
  const checker: Checker = {
    ...own,
    isCompiled: ({ fileName: name, text }) => isChecked(name, text, view.config.options),
    fileExists: (path) => probes.set(path, own.fileExists(path)).get(path) as boolean,
  };
  const file = checker.sourceFile(fileName);
  const model =
    file && findCallSites(checker, file, hasHelpers(view) || mayDeclareHelper(checker, fileName, file.text));
  const compiled = model && compileFile(model, options);
  return compiled && isScriptModule(fileName) ? leavingUnseenTypes(compiled, options) : compiled;
}

/** What becomes of a file with this text, from the cache if that holds, and the program that it belongs to. */
export function compilationOf(project: Project, fileName: string, text: string, options: Options): [Compilation, View] {
  const first = project.viewOf(fileName, text);
  const cached = new CachedCompilation(first, fileName, text, options).read();
  if (cached) return [cached, first];
  const { version } = first.disk;
  if (!project.surroundings.isLinter) checkNotStripped(project, fileName, text);
  const view = project.viewOf(fileName, text);
  const probes = new Map<string, boolean>();
  lookAhead(view, fileName);
  const compiled = compileIn(project, view, fileName, options, probes);
  const compilation = { compiled, closure: view.graph.closureOf([fileName]), probes };
  // Otherwise a file has changed under the checker, and what it saw is not what the entry would say.
  if (view.disk.version === version) new CachedCompilation(view, fileName, text, options).write(compilation);
  return [compilation, view];
}
