import type { Compiled } from '@wrapless/compiler';
import { COVERAGE_HINT } from '../coverage-hint.ts';
import { isComponent } from '../disk/paths.ts';
import { importText, splice } from '../splice.ts';
import type { Spliced } from '../spliced.ts';
import { type Script, scriptsOf } from './scripts.ts';

/**
 * Svelte warns of any class inside a function, though ours are defined once. Without the form feed, it would take
 * the comment for part of the statement before it on the line.
 */
const withoutSvelteWarnings = (code: string): string =>
  code.replace(/^function /gm, '\f/* svelte-ignore perf_avoid_nested_class */ function ');

/** The maps that Vue makes for a component's blocks do not lead through ours, so no line of the user's may move. */
const onOneLine = (code: string): string => code.replace(/^\s*\/\/.*/gm, '').replace(/\n[\n ]*/g, ' ');

/** In a component the classes share a line with the user's code, so it takes a comment to keep them out of coverage. */
const uncounted = (code: string): string => code.replace(/^function /gm, `/*${COVERAGE_HINT}*/\n$&`);

/** The script that gets the classes: the module's, so that instances share them, unless they need a local symbol. */
function homeOf(scripts: Script[], { outerNames }: Compiled): Script | undefined {
  const declaresSymbol = ({ start, end }: Script): boolean =>
    [...outerNames.values()].some((offset) => start <= offset && offset < end);
  return scripts.findLast((script) => !script.isPerInstance || declaresSymbol(script));
}

/** As `splice`, for the text of a Vue or Svelte component. */
function spliceComponent(path: string, text: string, compiled: Compiled): Spliced {
  const spliced = splice(text, { ...compiled, imports: [], code: '' });
  const isSvelte = path.endsWith('.svelte');
  const imports = compiled.imports.map((each) => importText({ ...each, isRequire: false })).join('');
  // A member's name may be any string.
  const classes = compiled.code.replace(/<\/(?=script)/gi, '<\\/');
  const code = `${imports}\n${isSvelte ? withoutSvelteWarnings(classes) : classes}`;
  const scripts = scriptsOf(path, text);
  const home = homeOf(scripts, compiled);
  const language = scripts[0]?.attributes.get('lang');
  const attributes = `${isSvelte ? ' module' : ''}${language ? ` lang="${language}"` : ''}`;
  // All of it is hoisted. At the end of the script, it could land in a comment.
  if (home) spliced.output.appendLeft(home.start, `${onOneLine(code)};`);
  else spliced.output.append(`\n<script${attributes}>\n${code}\n</script>\n`);
  return spliced;
}

/** Makes the changes to the text of any source file. With `isCovered`, a coverage tool counts no generated code. */
export function spliceSource(path: string, text: string, compiled: Compiled, isCovered = false): Spliced {
  if (isComponent(path))
    return spliceComponent(path, text, isCovered ? { ...compiled, code: uncounted(compiled.code) } : compiled);
  const isSvelteModule = /\.svelte\.[jt]s$/.test(path);
  const code = isSvelteModule ? withoutSvelteWarnings(compiled.code) : compiled.code;
  // Such a tool skips the code that has no place in the source map.
  return splice(text, { ...compiled, code, sites: isCovered ? [] : compiled.sites }, isCovered);
}
