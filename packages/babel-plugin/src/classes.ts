// The generated classes, as statements for the end of a Babel program.
import type * as Babel from '@babel/core';
import type { Compiled } from '@wrapless/compiler';
import { type GeneratedLine, generatedLines, type Position, pathBeside, positionsAmong } from '@wrapless/service';

export type BabelApi = Pick<typeof Babel, 'types' | 'template' | 'parseSync'>;
type Statement = Babel.types.Statement;
type PluginEntry = { key: string; options?: { lazy?: unknown; optimizeConstEnums?: unknown } };

/** Generated code is taken as it is: nothing in it is a placeholder. */
export const VERBATIM = { placeholderPattern: false, preserveComments: true } as const;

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
function isOnlyPrinted({ opts, code }: Babel.BabelFile, { outerNames, copied }: Compiled): boolean {
  const { comments, compact, concise, minified, retainLines, shouldPrintComment } = opts.generatorOpts ?? {};
  if (comments === false || shouldPrintComment) return false;
  const isCompact = compact === 'auto' ? code.length > COMPACT_LENGTH : compact;
  if (opts.ast || opts.presets?.length || isCompact || concise || minified || retainLines) return false;
  // CommonJS keeps the names of whole modules, which is how the classes import, unless those are to load lazily.
  const keepsNames = ({ key, options }: PluginEntry): boolean =>
    key === 'transform-modules-commonjs' && !options?.lazy && outerNames.size + copied.names.length === 0;
  const leavesCode = ({ key, options }: PluginEntry): boolean =>
    LEAVES_JAVASCRIPT.test(key) && !options?.optimizeConstEnums;
  return (opts.plugins as PluginEntry[]).every((each) => leavesCode(each) || keepsNames(each));
}

/**
 * Whether a hook is best left where it stands. A plugin that comes before ours has been through the file by the time that
 * the classes are added, and coverage counts the code in its own place.
 */
export function needsHooksInPlace({ opts }: Babel.BabelFile): boolean {
  const plugins = opts.plugins as (PluginEntry & { options?: object })[];
  const earlier = plugins.slice(
    0,
    plugins.findIndex(({ key }) => key === 'wrapless'),
  );
  return earlier.some(({ key }) => !key.startsWith('syntax-')) || plugins.some(({ key }) => /istanbul/.test(key));
}

export function locationOf({ line, column }: Position, filename?: string): Babel.types.SourceLocation {
  const start = { line: line + 1, column };
  return { start, end: start, filename } as Babel.types.SourceLocation;
}

const PARSING = { configFile: false, babelrc: false, browserslistConfigFile: false, sourceType: 'module' } as const;

function parsed({ parseSync, types }: BabelApi, file: Babel.BabelFile, { sites, sources }: Compiled): Classes {
  const positionAt = positionsAmong(file.code, sources);
  const places = new Map<Babel.types.Node, Position>();
  const statements = sites.flatMap(({ code, origins, foreignOrigins, start }) => {
    // Babel would look up a place in another file in the map that came with this one.
    const all = [...origins, ...((file as { inputMap?: unknown }).inputMap ? [] : foreignOrigins)];
    const [copied, site] = [
      new Map(all.map(([offset, at, source]) => [offset, positionAt(at, source)])),
      positionAt(start),
    ];
    const { body } = code ? (parseSync(code, PARSING) as Babel.types.File).program : { body: [] };
    for (const statement of body) {
      types.traverseFast(statement, (node) => {
        const place =
          copied.get(node.start as number) ?? (types.isStatement(node) || types.isMethod(node) ? site : undefined);
        if (place !== undefined) places.set(node, place);
        const comments = [node.leadingComments, node.innerComments, node.trailingComments].flatMap(
          (each) => each ?? [],
        );
        for (const each of [node, ...comments])
          Object.assign(each, { start: undefined, end: undefined, loc: undefined });
      });
    }
    return body;
  });
  return {
    statements,
    finish() {
      const names = sources.map((each) => pathBeside(file.opts.generatorOpts?.sourceFileName ?? '', each));
      for (const [node, place] of places) node.loc ??= locationOf(place, names[place.source ?? -1]);
    },
  };
}

/** Each line goes to the printer as one name. Until then, a statement that uses the imports keeps them from going. */
function printed(
  { types }: BabelApi,
  file: Babel.BabelFile,
  { imports, copied }: Compiled,
  generated: GeneratedLine[],
): Classes {
  const uses = [...imports.map(({ name }) => name), ...copied.names].map((name) => types.identifier(name));
  const placeholder = types.expressionStatement(types.arrayExpression(uses));
  const lines = generated.flatMap(({ text: name, origins: [start, first] }) => {
    const loc = locationOf((first ?? start)?.[1] as Position);
    return name ? ({ type: 'JSXIdentifier', name, loc } as never as Statement) : [];
  });
  return {
    statements: [placeholder],
    finish() {
      const { program } = file.ast;
      program.body = program.body.flatMap((each) => (each === placeholder ? lines : each));
    },
  };
}

/** A line that is printed whole can only lead back to one line of the user's. */
const hasSeveralOrigins = ({ origins }: GeneratedLine): boolean =>
  new Set(origins.slice(1).map(([, { line }]) => line)).size > 1;

export function classesFor(api: BabelApi, file: Babel.BabelFile, compiled: Compiled): Classes {
  if (!isOnlyPrinted(file, compiled)) return parsed(api, file, compiled);
  const positionAt = positionsAmong(file.code, compiled.sources);
  const lines = compiled.sites.flatMap((site) => generatedLines(site, positionAt));
  const needsNodes = file.opts.sourceMaps && (compiled.sources.length > 0 || lines.some(hasSeveralOrigins));
  return needsNodes ? parsed(api, file, compiled) : printed(api, file, compiled, lines);
}
