// The generated classes, as statements for the end of a Babel program.
import type * as Babel from '@babel/core';
import { type Compiled, positionOf } from '@wrapless/compiler';

export type BabelApi = Pick<typeof Babel, 'types' | 'template'>;
type Statement = Babel.types.Statement;
type PluginEntry = { key: string; options?: { lazy?: unknown } };

/** Generated code is taken as it is: nothing in it is a placeholder. */
export const VERBATIM = { placeholderPattern: false } as const;

/** The plugins that change nothing in plain JavaScript. */
const LEAVES_JAVASCRIPT = /^(wrapless|transform-typescript|syntax-[\w-]+|transform-react-jsx(\/development)?)$/;

/** Beyond this many characters, Babel leaves out line breaks unless told otherwise. */
const COMPACT_LENGTH = 500_000;

export interface Classes {
  statements: Statement[];
  /** To be called once every plugin has run. Coverage would count a statement that had a place before that. */
  finish(): void;
}

/** Whether the classes would only be parsed, walked and printed again, which takes longer than all else that we do. */
function isOnlyPrinted({ opts, code }: Babel.BabelFile, { outerNames }: Compiled): boolean {
  const { compact, concise, minified, retainLines } = opts.generatorOpts ?? {};
  const isCompact = compact === 'auto' ? code.length > COMPACT_LENGTH : compact;
  if (opts.ast || opts.presets?.length || isCompact || concise || minified || retainLines) return false;
  // CommonJS keeps the names of whole modules, which is how the classes import, unless those are to load lazily.
  const keepsNames = ({ key, options }: PluginEntry): boolean =>
    key === 'transform-modules-commonjs' && !options?.lazy && outerNames.size === 0;
  return (opts.plugins as PluginEntry[]).every((each) => LEAVES_JAVASCRIPT.test(each.key) || keepsNames(each));
}

/** The code of each call site, and the place that a stack trace is to show for it. */
function chunksOf({ code: text }: Babel.BabelFile, { sites }: Compiled): [string, Babel.types.SourceLocation][] {
  return sites
    .filter(({ code }) => code)
    .map(({ code, start: index }) => {
      const { line, column } = positionOf(text, index);
      const start = { line, column: column - 1, index };
      return [code, { start, end: start } as Babel.types.SourceLocation];
    });
}

function parsed({ template, types }: BabelApi, file: Babel.BabelFile, compiled: Compiled): Classes {
  const chunks = chunksOf(file, compiled).map(([code, loc]) => ({ loc, own: template.statements.ast(code, VERBATIM) }));
  function locate(root: Statement, loc: Babel.types.SourceLocation): void {
    types.traverseFast(root, (node) => {
      if (types.isStatement(node) || types.isMethod(node)) node.loc ??= loc;
    });
  }
  return {
    statements: chunks.flatMap(({ own }) => own),
    finish() {
      for (const { loc, own } of chunks) for (const statement of own) locate(statement, loc);
    },
  };
}

/** Each line goes to the printer as one name. Until then, a statement that uses our imports keeps them from going. */
function printed({ types }: BabelApi, file: Babel.BabelFile, compiled: Compiled): Classes {
  const uses = compiled.imports.map(({ name }) => types.identifier(name));
  const standIn = types.expressionStatement(types.arrayExpression(uses));
  const lines = chunksOf(file, compiled).flatMap(([code, loc]) =>
    code.split(/\n+/).map((name) => ({ type: 'JSXIdentifier', name, loc }) as never as Statement),
  );
  return {
    statements: [standIn],
    finish() {
      const { program } = file.ast;
      program.body = program.body.flatMap((each) => (each === standIn ? lines : each));
    },
  };
}

export const classesFor = (api: BabelApi, file: Babel.BabelFile, compiled: Compiled): Classes =>
  isOnlyPrinted(file, compiled) ? printed(api, file, compiled) : parsed(api, file, compiled);
