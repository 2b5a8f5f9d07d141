import { readFileSync, writeSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ProjectError, positionOf } from '@wrapless/compiler';
import {
  Compiler,
  isTypeScript,
  type Options,
  readText,
  reportDiagnostics,
  type Spliced,
  splice,
} from '@wrapless/service';
import { dataUrlOf, mapThrough } from '../source-maps.ts';
import { mappedSource } from './package-maps.ts';
import { type Project, Projects } from './projects.ts';
import { fileMeantBy, isFile } from './resolve.ts';
import { type Format, formatOf, transpileSettings } from './settings.ts';
import type { Watch } from './watch-mode.ts';

/** A stack would only show our own frames. */
const withoutStack = (error: Error): Error => Object.assign(error, { stack: error.message });

/** In the thread of the hooks, `console` goes through the main thread, which may end first. */
const warn = (message: string): void => void writeSync(2, `${message}\n`);

/** Where `readText` finds nothing, `readFileSync` throws the reason. */
const read = (path: string): string => readText(path) ?? readFileSync(path, 'utf8');

const isPath = (specifier: string): boolean => /^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier);

const namesFolder = (specifier: string): boolean => /(^|[\\/])\.{0,2}$/.test(specifier);

function withMap(code: string, map: object): string {
  return `${code.replace(/\/\/# sourceMappingURL=.*\s*$/, '')}\n//# sourceMappingURL=${dataUrlOf(map)}\n`;
}

/**
 * Resolves and compiles for one thread, and starts nothing until that thread meets a TypeScript file. A process of
 * TypeScript 7 holds no thread open, and ends when its pipe closes: even a worker, which gets no `exit`, leaves none.
 */
export class Loader {
  readonly #compiler: Compiler;
  readonly #projects: Projects;
  /** Finding a file's TypeScript is a `require` from that file, which comes back through our own hooks. */
  #isFindingProject = false;
  /** So does the JavaScript that the compiler itself loads, if it is linked and not installed. */
  #isCompiling = false;

  constructor(
    options: Options,
    readonly watch?: Watch,
  ) {
    this.#compiler = new Compiler(options);
    this.#projects = new Projects(this.#compiler);
  }

  /** The file that a specifier means, where Node would not find it. */
  resolve(specifier: string, parent: string | undefined, conditions: readonly string[]): string | undefined {
    if (this.#isFindingProject) return undefined;
    const isFromTypeScript = !!parent && isTypeScript(parent);
    if (!isPath(specifier)) return isFromTypeScript ? this.#resolveName(specifier, parent, conditions) : undefined;
    const path = resolve(parent ? dirname(parent) : '', specifier);
    const meant = fileMeantBy(namesFolder(specifier) ? resolve(path, 'index') : path);
    if (isFromTypeScript) return meant;
    if (!meant || !isTypeScript(meant)) return undefined;
    // What JavaScript could load before stays as it is.
    return isFile(path) || isFile(`${path}.js`) ? undefined : meant;
  }

  formatOf(path: string): Format {
    const { engine, options } = this.#projectOf(path);
    return formatOf(path, read(path), options, engine);
  }

  /** JavaScript with an inline source map. Throws for a syntax error or an error of ours; types are not checked. */
  compile(path: string, format: Format): string {
    const { engine, options } = this.#projectOf(path);
    const text = read(path);
    const spliced = this.#splice(path, text);
    const source = spliced?.toString() ?? text;
    const { code, map, syntaxError } = engine.transpile(source, ...transpileSettings(path, format, options, engine));
    if (syntaxError) {
      const { line, column } = positionOf(source, syntaxError.start);
      throw withoutStack(new SyntaxError(`${relative('', path)}:${line}:${column} - error: ${syntaxError.message}`));
    }
    const named = { ...JSON.parse(map), sources: [pathToFileURL(path).href], sourcesContent: [text] };
    return withMap(code, spliced ? mapThrough(spliced, named) : named);
  }

  /** The same for JavaScript that the project checks. There is nothing for a file that stays as it is. */
  compileJavaScript(path: string, text: string): string | undefined {
    const spliced = this.#isCompiling ? undefined : this.#splice(path, text);
    return spliced && withMap(spliced.toString(), spliced.mapTo(pathToFileURL(path).href));
  }

  #splice(path: string, text: string): Spliced | undefined {
    this.#isCompiling = true;
    try {
      const { compiled, dependencies } = this.#compiler.examine(path, text);
      this.watch?.([path, ...dependencies.files]);
      if (compiled) reportDiagnostics(compiled.diagnostics, text, warn);
      return compiled?.edits.length ? splice(text, compiled) : undefined;
    } finally {
      this.#isCompiling = false;
    }
  }

  #resolveName(specifier: string, parent: string, conditions: readonly string[]): string | undefined {
    const { aliasesOf, options } = this.#projectOf(parent);
    return aliasesOf(specifier).map(fileMeantBy).find(Boolean) ?? mappedSource(specifier, parent, conditions, options);
  }

  #projectOf(path: string): Project {
    this.#isFindingProject = true;
    try {
      return this.#projects.of(path);
    } catch (error) {
      throw error instanceof ProjectError ? withoutStack(new Error(error.message)) : error;
    } finally {
      this.#isFindingProject = false;
    }
  }
}
