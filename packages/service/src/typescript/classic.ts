import { dirname } from 'node:path';
import { type Checker, classicChecker } from '@wrapless/compiler';
import type ts from 'typescript';
import { Inputs } from '../disk/inputs.ts';
import { isWithin, normalise } from '../disk/paths.ts';
import { classicFiles } from './classic-files.ts';
import { classicSystem } from './classic-system.ts';
import {
  brokenConfig,
  type Config,
  DEFAULT_CONFIG,
  enumsOf,
  type Guest,
  isConfigFault,
  type Program,
  type Purpose,
  type Toolchain,
} from './toolchain.ts';

type TypeScript = typeof ts;

function parseConfig(typescript: TypeScript, path: string, inputs: Inputs): ts.ParsedCommandLine {
  const system = classicSystem(typescript, inputs);
  if (!inputs.kindOf(path)) {
    // TypeScript 5 loads every @types package unless told otherwise, and does not know `'*'`.
    const { types, ...rest } = DEFAULT_CONFIG.compilerOptions;
    const json = {
      ...DEFAULT_CONFIG,
      compilerOptions: typescript.version.startsWith('5.') ? rest : { ...rest, types },
    };
    return typescript.parseJsonConfigFileContent(json, system, dirname(path), undefined, path);
  }
  const fail = ({ messageText }: ts.Diagnostic): never => {
    throw brokenConfig(path, typescript.flattenDiagnosticMessageText(messageText, ' '));
  };
  const host = { ...system, getCurrentDirectory: () => process.cwd(), onUnRecoverableConfigFileDiagnostic: fail };
  const parsed = typescript.getParsedCommandLineOfConfigFile(path, undefined, host) as ts.ParsedCommandLine;
  const fault = typescript.getConfigFileParsingDiagnostics(parsed).find(isConfigFault);
  if (fault) fail(fault);
  // A TypeScript that ts-patch has patched would run the transformer a second time.
  const plugins = parsed.options.plugins as { transform?: string }[] | undefined;
  if (plugins) parsed.options.plugins = plugins.filter((each) => each?.transform !== 'wrapless/transformer') as never;
  return parsed;
}

/** Makes the programs of one tsconfig, which share their syntax trees while the options stay the same. */
class Programs {
  #trees = new Map<string, ts.SourceFile>();
  #options = '';

  constructor(
    readonly typescript: TypeScript,
    readonly purpose: Purpose,
  ) {}

  open(parsed: ts.ParsedCommandLine, inputs: Inputs): Program {
    const options = JSON.stringify(parsed.options);
    if (options !== this.#options) this.#trees.clear();
    this.#options = options;
    const program = this.#create(parsed, inputs, undefined, undefined);
    const kept = new Set(program.fileNames());
    for (const [fileName, { isDeclarationFile }] of this.#trees)
      if (!isDeclarationFile && !kept.has(fileName)) this.#trees.delete(fileName);
    return program;
  }

  #create(
    parsed: ts.ParsedCommandLine,
    inputs: Inputs,
    guest: Guest | undefined,
    old: ts.Program | undefined,
  ): Program {
    const { typescript } = this;
    const host = this.#hostFor(parsed.options, inputs, guest);
    const program = typescript.createProgram({
      rootNames: guest && !guest.isInProgram ? [...parsed.fileNames, guest.fileName] : parsed.fileNames,
      options: parsed.options,
      projectReferences: parsed.projectReferences ?? [],
      configFileParsingDiagnostics: typescript.getConfigFileParsingDiagnostics(parsed),
      host,
      ...(old && { oldProgram: old }),
    });
    let checker: Checker | undefined;
    return {
      ...classicFiles(program),
      get checker() {
        return (checker ??= classicChecker(typescript, program, (path) => inputs.disk.kindOf(path) === 'file'));
      },
      internals: { kind: 'classic', typescript, program, host },
      withEdits: () => this.#create(parsed, inputs, guest, program),
      withGuest: (next, nextInputs) => this.#create(parsed, nextInputs, next, program),
      dispose() {},
    };
  }

  #hostFor(options: ts.CompilerOptions, inputs: Inputs, guest: Guest | undefined): ts.CompilerHost {
    const { typescript } = this;
    const { ParseForTypeErrors, ParseForTypeInfo } = typescript.JSDocParsingMode;
    const { useCaseSensitiveFileNames, ...system } = classicSystem(typescript, inputs, inputs.disk);
    const library = normalise(dirname(typescript.getDefaultLibFilePath(options)));
    const getSourceFile: ts.CompilerHost['getSourceFile'] = (fileName, settings) => {
      if (fileName === guest?.fileName) return typescript.createSourceFile(fileName, guest.text, settings);
      const old = this.#trees.get(fileName);
      // The version of TypeScript stands for its library.
      const text = isWithin(library, normalise(fileName))
        ? (old?.text ?? typescript.sys.readFile(fileName))
        : system.readFile(fileName);
      if (text === undefined) return undefined;
      const { impliedNodeFormat } = settings as ts.CreateSourceFileOptions;
      const isSame = old?.text === text && old.impliedNodeFormat === impliedNodeFormat;
      const file = isSame ? old : typescript.createSourceFile(fileName, text, settings);
      this.#trees.set(fileName, file);
      return file;
    };
    const host = {
      ...typescript.createCompilerHost(options),
      ...system,
      getSourceFile,
      fileExists: (fileName: string) => fileName === guest?.fileName || system.fileExists(fileName),
      jsDocParsingMode: this.purpose === 'emit' ? ParseForTypeErrors : ParseForTypeInfo,
      // As in an editor: a referenced project need not have been built.
      useSourceOfProjectReferenceRedirect: () => true,
    };
    return host;
  }
}

/** TypeScript 5.9 or 6, in this process. */
export function classicToolchain(typescript: TypeScript): Toolchain {
  const parsedConfigs = new WeakMap<Config, ts.ParsedCommandLine>();
  const programs = new Map<string, Programs>();
  return {
    readConfig(path, inputs) {
      const parsed = parseConfig(typescript, path, inputs);
      const { fileNames, options, projectReferences = [] } = parsed;
      const references = projectReferences.map((each) => typescript.resolveProjectReferencePath(each));
      const config = { path, fileNames, references, options, enums: enumsOf(typescript) };
      parsedConfigs.set(config, parsed);
      return config;
    },
    open(config, inputs, purpose) {
      const maker = programs.get(config.path) ?? new Programs(typescript, purpose);
      programs.set(config.path, maker);
      // A config from the cache lacks the syntax tree in which TypeScript places its diagnostics.
      const parsed = parsedConfigs.get(config) ?? parseConfig(typescript, config.path, new Inputs(inputs.disk));
      return maker.open(parsed, inputs);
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
