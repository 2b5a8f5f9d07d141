// Finds the scripts of a Vue or Svelte component without its compiler, which we cannot count on having.
import type { Span } from '@wrapless/compiler';

/** The span is that of the code between the tags. */
export interface Script extends Span {
  attributes: ReadonlyMap<string, string>;
  /** Whether it runs once for each instance of the component, and not once for the module. */
  isPerInstance: boolean;
}

/** Matches a comment, or an opening tag with its name and its attributes. A quoted value may hold a `>`. */
const openingOf = (start: RegExp): RegExp =>
  new RegExp(`<!--[^]*?-->|${start.source}((?:"[^"]*"|'[^']*'|[^"'>])*)>`, 'gim');

const OPENING = openingOf(/<([a-z][\w:.-]*)/);
/** In Svelte the markup stands among the blocks. There, a tag in a string or an expression is no block. */
const SVELTE_OPENING = openingOf(/<(?<=(?:^|>)[ \t\uFEFF]*<)(script|style|svelte:head)(?![\w-])/);
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

const attributesIn = (text: string): Map<string, string> =>
  new Map([...text.matchAll(ATTRIBUTE)].map(([, name = '', ...values]) => [name, values.find(Boolean) ?? '']));

/** Where the closing tag of an element starts. Only a `template` can hold another of its kind. */
function endOf(text: string, name: string, start: number): number {
  const closing = `</(${name.replaceAll('.', '\\.')})\\s*>`;
  const marks = new RegExp(name === 'template' ? `${closing}|${OPENING.source}` : closing, 'gi');
  marks.lastIndex = start;
  let depth = 1;
  for (const { 1: closed, 2: opened, 3: attributes, index } of text.matchAll(marks)) {
    if (opened === name && !attributes?.endsWith('/')) depth++;
    if (closed && --depth === 0) return index;
  }
  return text.length;
}

interface Block extends Span {
  name: string;
  attributes: string;
}

function* blocksIn(text: string, opening: RegExp): Generator<Block> {
  const tags = new RegExp(opening);
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    const [, name, attributes = ''] = tag;
    if (!name || attributes.endsWith('/')) continue;
    const start = tags.lastIndex;
    tags.lastIndex = endOf(text, name, start);
    yield { name, attributes, start, end: tags.lastIndex };
  }
}

function isPerInstance(path: string, attributes: Script['attributes']): boolean {
  if (path.endsWith('.vue')) return attributes.has('setup') || attributes.has('vapor');
  return !attributes.has('module') && attributes.get('context') !== 'module';
}

/** The module's script and then the instance's, as far as the component has them. */
export function scriptsOf(path: string, text: string): Script[] {
  const scripts = [...blocksIn(text, path.endsWith('.vue') ? OPENING : SVELTE_OPENING)]
    .filter(({ name }) => name === 'script')
    .map(({ start, end, attributes: written }): Script => {
      const attributes = attributesIn(written);
      return { start, end, attributes, isPerInstance: isPerInstance(path, attributes) };
    })
    .filter(({ attributes }) => !attributes.has('src'));
  return [false, true].flatMap((kind) => scripts.find((script) => script.isPerInstance === kind) ?? []);
}
