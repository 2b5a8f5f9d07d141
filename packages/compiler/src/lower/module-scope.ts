import type * as runtime from '@wrapless/runtime';
import type * as helpers from '@wrapless/runtime/helpers';
import type { FileModel, SymbolKey, TypeModel } from '../model.ts';
import * as b from '../syntax/build.ts';
import { type Expression, newVariable, noted, type Position, type Variable } from '../syntax/nodes.ts';

export type Helper = keyof typeof helpers;

/** An import of a whole module, to go before the first statement that starts at or after `at`. */
export interface ModuleImport {
  variable: Variable;
  from: string;
  at: number;
}

/** What the generated code of one file shares. */
export class ModuleScope {
  /** Those that may be needed. The file only gets an import if its variable is still used after the passes. */
  readonly imports: ModuleImport[];
  /** The user's own top-level symbols that generated code refers to, and where they are declared. */
  readonly outerNames = new Map<string, number>();
  /** The imports that only call sites named, and that generated code names in their place. */
  readonly keptImports = new Set<string>();
  /** The expression for each shape that the file has so far. */
  readonly shapes = new Map<TypeModel, Expression>();
  /** The same for each table, by its JSON. */
  readonly tables = new Map<string, Expression>();
  readonly #prefix: string;
  readonly #helpers: Variable;
  readonly #fallback: Variable;
  readonly #helperUses: Map<number | undefined, Helper>;

  /** `checks` is the build option of that name. */
  constructor(
    readonly file: FileModel,
    readonly checks: boolean,
  ) {
    // The factory of a `jest.mock` may only use those variables from outside whose names start with "mock".
    const isMock = ({ start }: { start: number }): boolean => /^mock/i.test(file.text.slice(start, start + 4));
    this.#prefix = /\bjest\s*\.\s*mock\b/.test(file.text) || file.sites.some(isMock) ? 'mock_' : '';
    this.#helpers = this.exposed('_wrapless');
    this.#fallback = newVariable('_fallback');
    this.#helperUses = new Map(
      file.imports.flatMap(({ helpers }) => helpers.map(({ start, name }) => [start, name as Helper] as const)),
    );
    // These come first, so that they are there for a function that is called during an import cycle.
    this.imports = [
      { variable: this.#helpers, from: `${file.runtime}/helpers`, at: file.firstStatement },
      { variable: this.#fallback, from: file.runtime, at: file.firstStatement },
    ];
  }

  /** A top-level variable that the user's own code may come to name. */
  exposed(name: string): Variable {
    return newVariable(this.#prefix + name);
  }

  helper(name: Helper): Expression {
    return b.pure(b.member(this.#helpers, name));
  }

  /** An export of the main entry, which has the fallback. */
  fallback(name: Extract<keyof typeof runtime, `_${string}`>): Expression {
    return b.member(this.#fallback, name);
  }

  /** The helper for a use of a function such as `unwrap` at this place, whose import may be removed. */
  helperAt(origin: Position | undefined): Expression | undefined {
    const name = origin?.file === this.file.fileName ? this.#helperUses.get(origin.offset) : undefined;
    return name && this.helper(name);
  }

  symbol({ reach, name }: SymbolKey): Expression {
    if (!reach) throw new Error(`The plan has the symbol ${name}, which nothing reaches`);
    const follow = (root: b.Value, path: string[]): Expression =>
      path.reduce<Expression>((object, key) => b.member(object, key), b.expression(root));
    if (reach.kind === 'wellKnown') return b.member(this.global('Symbol'), reach.name);
    if (reach.kind === 'registry')
      return b.call(b.member(this.global('Symbol'), 'for'), [b.literal(reach.description)]);
    if (reach.kind === 'import') return follow(this.#namespace(reach.from), reach.path);
    const [root = '', ...path] = reach.path;
    this.outerNames.set(root, reach.declaredAt);
    const origin = { file: this.file.fileName, offset: reach.declaredAt };
    return follow(noted(b.reference({ name: root, kind: 'outer' }), { origin }), path);
  }

  /** A global that the file hides with a declaration of its own. */
  hiddenGlobal(name: string): Expression | undefined {
    return this.file.declares(name) ? b.member(b.call(this.helper('globals')), name) : undefined;
  }

  global(name: string): b.Value {
    return this.hiddenGlobal(name) ?? { name, kind: 'outer', isGlobal: true };
  }

  /** After the user's imports, so that their modules load in the same order as before. */
  #namespace(from: string): Variable {
    const known = this.imports.find((each) => each.from === from);
    if (known) return known.variable;
    const variable = newVariable('_symbols');
    this.imports.push({ variable, from, at: this.file.afterImports });
    return variable;
  }
}
