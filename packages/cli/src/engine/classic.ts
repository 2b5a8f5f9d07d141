import { readClassicConfig } from '@wrapless/build';
import type ts from 'typescript';
import { classicProgram } from './classic-program.ts';
import type { Config, Engine } from './engine.ts';

type TypeScript = typeof ts;

/** TypeScript 5.9 or 6, in this process. */
export function classicEngine(typescript: TypeScript): Engine {
  const parsedConfigs = new WeakMap<Config, ts.ParsedCommandLine>();
  /** For each tsconfig, the syntax trees of its last program. They hold only for the same options. */
  const parsedFiles = new Map<string, { options: string; files: Map<string, ts.SourceFile> }>();

  function hostFor({ path, options }: Config): ts.CompilerHost {
    const last = parsedFiles.get(path);
    const next = { options: JSON.stringify(options), files: new Map<string, ts.SourceFile>() };
    const reusable = last?.options === next.options ? last.files : new Map<string, ts.SourceFile>();
    parsedFiles.set(path, next);
    const disk = typescript.createCompilerHost(options);
    const host = {
      ...disk,
      jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeErrors,
      // A referenced project is not on disk yet, because nothing is written until all have compiled.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile(fileName: string, settings: ts.ScriptTarget | ts.CreateSourceFileOptions) {
        const text = disk.readFile(fileName);
        if (text === undefined) return undefined;
        const old = reusable.get(fileName);
        const format = (settings as ts.CreateSourceFileOptions).impliedNodeFormat;
        const isSame = old?.text === text && old.impliedNodeFormat === format;
        const file = isSame ? old : typescript.createSourceFile(fileName, text, settings);
        next.files.set(fileName, file);
        return file;
      },
    };
    return host;
  }

  return {
    enums: typescript,
    readConfig(path) {
      const [config, parsed] = readClassicConfig(typescript, path);
      // A TypeScript that ts-patch has patched would run the transformer a second time.
      const plugins = parsed.options.plugins as { transform?: string }[] | undefined;
      if (plugins)
        parsed.options.plugins = plugins.filter((each) => each?.transform !== 'wrapless/transformer') as never;
      parsedConfigs.set(config, parsed);
      return config;
    },
    open(config) {
      const parsed = parsedConfigs.get(config) as ts.ParsedCommandLine;
      const host = hostFor(config);
      const program = typescript.createProgram({
        rootNames: parsed.fileNames,
        options: parsed.options,
        projectReferences: parsed.projectReferences ?? [],
        configFileParsingDiagnostics: typescript.getConfigFileParsingDiagnostics(parsed),
        host,
      });
      return classicProgram(typescript, program, host);
    },
    transpile(text, fileName, compilerOptions) {
      const output = typescript.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true });
      const fault = output.diagnostics?.find(({ file }) => file);
      return {
        code: output.outputText,
        map: output.sourceMapText ?? '',
        syntaxError: fault && {
          start: fault.start ?? 0,
          message: typescript.flattenDiagnosticMessageText(fault.messageText, ' '),
        },
      };
    },
    close() {},
  };
}
