import type { Compiled } from '@wrapless/compiler';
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

/** Makes the changes to the text of any source file. */
export function spliceSource(path: string, text: string, compiled: Compiled): Spliced {
  if (isComponent(path)) return spliceComponent(path, text, compiled);
  const isSvelteModule = /\.svelte\.[jt]s$/.test(path);
  return splice(text, isSvelteModule ? { ...compiled, code: withoutSvelteWarnings(compiled.code) } : compiled);
}
