import { type Compiled, catalogue, compileFile } from '@wrapless/compiler';
import { compilerFor, isChecked, isSource, type Options, typeScriptFor } from '@wrapless/service';
import type ts from 'typescript';
import { applyEdits } from './apply.ts';
import { callSitesIn } from './call-sites.ts';
import { hideFromCoverage } from './coverage.ts';
import { findPlaces, hasChangedHook, rebuiltCallSites } from './places.ts';
import { followTypes } from './rebuilds.ts';
import { type Reporter, refusing, report } from './report.ts';

export interface Host extends Reporter {
  getProgram(): ts.Program | undefined;
  /** Whether Istanbul may instrument the output, and so has to be told to skip the classes. */
  mayBeCovered?: boolean;
  /** Told where the types of a file with call sites came from: the host's program, or these files. */
  onCompiled?(fileName: string, from: ts.Program | readonly string[]): void;
}

/**
 * Whether a program is whole, and is the one being emitted. `transpileModule` makes one in which no import
 * resolves, and a host may still hold the program of an earlier build.
 */
function isUsable(program: ts.Program, context: ts.TransformationContext, source: ts.SourceFile): boolean {
  const emitted = (context as { getEmitHost?(): Pick<ts.Program, 'getSourceFiles'> | undefined }).getEmitHost?.();
  return (
    !program.getCompilerOptions().noResolve &&
    program.getSourceFile(source.fileName) === source &&
    (!emitted || emitted.getSourceFiles() === program.getSourceFiles())
  );
}

/** The host's program has a referenced project as declaration files. The service reads its source, and so its hooks. */
const lacksSources = (program: ts.Program, { sites }: Compiled): boolean =>
  !!program.getProjectReferences()?.length &&
  sites.some(({ hooks }) => hooks.some(({ reason }) => reason?.code === catalogue.declaredHooks('')[0]));

export function createTransform(host: Host, given: Options): ts.TransformerFactory<ts.SourceFile> {
  let classic = host.ts;

  function compile(
    context: ts.TransformationContext,
    typescript: typeof ts,
    source: ts.SourceFile,
    options: Options,
  ): Compiled | undefined {
    const program = host.getProgram();
    if (program && !options.tsconfig && isUsable(program, context, source)) {
      const model = callSitesIn(typescript, program, source);
      if (!model) return undefined;
      const own = compileFile(model, options);
      if (!lacksSources(program, own)) {
        followTypes(program, source, true);
        host.onCompiled?.(source.fileName, program);
        return own;
      }
    }
    const { compiled: result, dependencies } = compilerFor(options).examine(source.fileName, source.text);
    if (result && program) followTypes(program, source, false);
    if (result) host.onCompiled?.(source.fileName, dependencies.files);
    return result;
  }

  return (context) => (file) => {
    if (!isSource(file.fileName) || !isChecked(file.fileName, file.text, context.getCompilerOptions())) return file;
    classic ??= typeScriptFor(file.fileName);
    const source = classic.getOriginalNode(file, classic.isSourceFile);
    let compiled = compile(context, classic, source, given);
    if (compiled && hasChangedHook(classic, file, source, compiled))
      compiled = compile(context, classic, source, { ...given, inlineHooks: false });
    if (!compiled) return file;
    const places = findPlaces(classic, file, source, compiled.edits);
    const diagnostics = [...compiled.diagnostics, ...rebuiltCallSites(classic, file, source, compiled, places)];
    report(classic, source, diagnostics, host);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) return refusing(classic, file, errors);
    if (compiled.edits.length === 0) return file;
    const output = applyEdits(classic, context, file, source, compiled, places);
    if (host.mayBeCovered) hideFromCoverage(classic, output, file);
    return output;
  };
}
