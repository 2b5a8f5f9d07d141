import { isJavaScript } from '@wrapless/compiler';
import type { Text } from '../disk/text.ts';
import type { Link } from '../scan/module-syntax.ts';

/** What a module passes on from others. */
export interface Relay {
  /** By exported name. Under `*` is what any name may be. A declaration has no links. */
  links: Map<string, Link[]>;
  stars: string[];
}

function grouped<T>(entries: [string, T][], names: string[] = []): Map<string, T[]> {
  const groups = new Map<string, T[]>(names.map((name) => [name, []]));
  for (const [key, value] of entries) groups.get(key)?.push(value) ?? groups.set(key, [value]);
  return groups;
}

/** In JavaScript any `require` may be an import, and may end up in `module.exports`. */
export function requiredBy(path: string, { content, outline }: Text): Link[] | undefined {
  if (!isJavaScript(path) || !/\brequire\b/.test(content)) return [];
  return outline.specifiers?.map((from) => ({ from, name: '*' }));
}

function readRelay(path: string, text: Text): Relay | undefined {
  const required = requiredBy(path, text);
  const syntax = text.content.includes('@wrapless ') ? undefined : text.syntax;
  if (!syntax || !required) return undefined;
  const { imports, aliases, exports, declared, stars, namespaces } = syntax;
  const imported = grouped(imports);
  // Aliases and namespaces are rare enough to be taken for any of the imports.
  const isVague = aliases.length > 0 || (namespaces.length > 0 && exports.length > 0);
  const vague = [...required, ...(isVague ? imports.map(([, link]) => link) : [])];
  const links = exports.flatMap(([name, of]) =>
    (typeof of === 'string' ? (imported.get(of) ?? []) : [of]).map((link): [string, Link] => [name, link]),
  );
  const names = [...declared, ...exports.map(([name]) => name)];
  return { links: grouped([...links, ...vague.map((link): [string, Link] => ['*', link])], names), stars };
}

const relays = new WeakMap<Text, Relay | undefined>();

/** There is none for a module that declares the API itself, or that cannot be read. */
export function relayOf(path: string, text: Text | undefined): Relay | undefined {
  if (text && !relays.has(text)) relays.set(text, readRelay(path, text));
  return text && relays.get(text);
}
