import type { FileModel, SymbolKey, TypeModel } from '../model.ts';
import { isJavaScript } from '../paths.ts';
import { Names } from './names.ts';
import { literal, property } from './text.ts';

/** An import of a whole module, to go before the first statement that starts at or after `at`. */
export interface Import {
  name: string;
  from: string;
  at: number;
  /** For a file that has no `import` syntax: `import name = require(…)`. */
  isRequire: boolean;
  /** There that is `const name = require(…)`. */
  isJavaScript: boolean;
}

/** What the generated code of one file shares: its names and its imports. */
export class ModuleScope {
  readonly names: Names;
  readonly imports: Import[] = [];
  /** The user's own top-level declarations that generated code refers to, and where their names stand. */
  readonly outerNames = new Map<string, number>();
  /** The expression for each shape that the file has so far. */
  readonly shapes = new Map<TypeModel, string>();
  /** The same for each table, by its text. */
  readonly tables = new Map<string, string>();
  readonly helpers: string;

  constructor(readonly file: FileModel) {
    this.names = new Names(new Set(file.text.match(/[A-Za-z_$][\w$]*/g)));
    this.helpers = this.names.fresh('_wrapless');
  }

  /** The helpers come first, so that they are there for a function called during an import cycle. */
  helper(name: string): string {
    return `${this.#first(`${this.file.runtime}/helpers`, () => this.helpers)}.${name}`;
  }

  /** An export of the main entry, which has the fallback. */
  fallback(name: string): string {
    return `${this.#first(this.file.runtime, () => this.names.fresh('_fallback'))}.${name}`;
  }

  #first(from: string, name: () => string): string {
    const known = this.imports.find((each) => each.from === from);
    if (!known) this.imports.unshift(this.#importOf(name(), from, this.file.firstStatement));
    return (known ?? (this.imports[0] as Import)).name;
  }

  /** A name that a hook uses at `at`. The import of one of our own functions may be removed. */
  outerName(name: string, at: number): string {
    const own = this.file.imports.flatMap(({ helpers }) => helpers).find(({ start }) => start === at);
    return own ? this.helper(own.name) : name;
  }

  /** An expression for a symbol, valid at the top level of the module. */
  symbol({ reach, name }: SymbolKey): string {
    if (!reach) throw new Error(`The plan has the symbol ${name}, which nothing reaches`);
    const Global = (): string => (this.file.shadowsGlobals ? `${this.helper('globals')}().Symbol` : 'Symbol');
    if (reach.kind === 'wellKnown') return Global() + property(reach.name);
    if (reach.kind === 'registry') return `${Global()}.for(${literal(reach.description)})`;
    if (reach.kind === 'import') return this.#namespace(reach.from) + reach.path.map(property).join('');
    const [root = '', ...path] = reach.path;
    this.outerNames.set(root, reach.declaredAt);
    return root + path.map(property).join('');
  }

  #importOf(name: string, from: string, at: number): Import {
    return { name, from, at, isRequire: this.file.usesRequire, isJavaScript: isJavaScript(this.file.fileName) };
  }

  /** After the user's imports, so that their modules load in the same order as before. */
  #namespace(from: string): string {
    const known = this.imports.find((each) => each.from === from);
    if (known) return known.name;
    const name = this.names.fresh('_symbols');
    this.imports.push(this.#importOf(name, from, this.file.afterImports));
    return name;
  }
}
