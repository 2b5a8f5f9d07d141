import { dirname } from 'node:path';
import { classicChecker } from '@wrapless/compiler';
import type ts from 'typescript';
import { classicFiles } from './classic-files.ts';
import { readClassicConfig } from './configs.ts';
import { type Config, DEFAULT_OPTIONS, type Overlay, type Program, type Toolchain } from './toolchain.ts';

type TypeScript = typeof ts;

function createProgram(
  typescript: TypeScript,
  parsed: ts.ParsedCommandLine,
  firstExtraFiles: readonly string[],
  first: Overlay | undefined,
): Program {
  const { options, projectReferences = [] } = parsed;
  const files = new Map<string, ts.SourceFile | undefined>();
  let overlay = first;
  let extraFiles = firstExtraFiles;
  const disk = typescript.createCompilerHost(options);
  const host = {
    ...disk,
    jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeInfo,
    // As in an editor: a referenced project need not have been built.
    useSourceOfProjectReferenceRedirect: () => true,
    fileExists: (fileName: string) => fileName === overlay?.fileName || disk.fileExists(fileName),
    getSourceFile(fileName: string, version: ts.ScriptTarget | ts.CreateSourceFileOptions) {
      if (!files.has(fileName)) {
        const text = fileName === overlay?.fileName ? overlay.text : disk.readFile(fileName);
        files.set(fileName, text === undefined ? undefined : typescript.createSourceFile(fileName, text, version));
      }
      return files.get(fileName);
    },
  };
  const build = (oldProgram?: ts.Program): ts.Program =>
    typescript.createProgram({
      rootNames: [...parsed.fileNames, ...extraFiles],
      options,
      projectReferences,
      host: { ...host },
      ...(oldProgram && { oldProgram }),
    });
  let program = build();
  let checker: Program['checker'] | undefined;
  function update(changed: readonly string[], next: Overlay | undefined): void {
    for (const fileName of [...changed, overlay?.fileName, next?.fileName]) files.delete(fileName ?? '');
    overlay = next;
    program = build(program);
    checker = undefined;
  }
  return {
    get checker() {
      return (checker ??= classicChecker(typescript, program, disk.fileExists));
    },
    ...classicFiles(() => program),
    update,
    setExtraFiles(fileNames) {
      extraFiles = fileNames;
      update([], undefined);
    },
    dispose() {},
  };
}

/** TypeScript 5.9 or 6, in this process. */
export function classicToolchain(typescript: TypeScript): Toolchain {
  const parsedConfigs = new WeakMap<Config, ts.ParsedCommandLine>();
  return {
    readConfig(path) {
      const [config, parsed] = readClassicConfig(typescript, path);
      parsedConfigs.set(config, parsed);
      return config;
    },
    createProgram(config, extraFiles, overlay) {
      const folder = dirname(extraFiles[0] ?? '.');
      // TypeScript 5 loads every @types package unless told otherwise; 6 has to be asked.
      const compilerOptions = { ...DEFAULT_OPTIONS, ...(!typescript.version.startsWith('5.') && { types: ['*'] }) };
      const parsed =
        parsedConfigs.get(config) ??
        typescript.parseJsonConfigFileContent(
          { compilerOptions, files: [] },
          typescript.sys,
          folder,
          undefined,
          `${folder}/tsconfig.json`,
        );
      return createProgram(typescript, parsed, extraFiles, overlay);
    },
    close() {},
  };
}
