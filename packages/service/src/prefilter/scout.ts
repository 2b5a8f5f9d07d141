import { isInstalled } from '@wrapless/compiler';
import { isTypeScript } from '../disk/paths.ts';
import type { Text } from '../disk/text.ts';
import { importsApi, isRuntime } from './origins.ts';
import type { Resolver } from './resolver.ts';

/** Looks ahead of a host for a file that imports the API. It is only a guess, and looks at no file twice. */
export class Scout {
  readonly #seen = new Set<string>();

  /** The nearest such file among those that a file imports at any depth. */
  find(resolver: Resolver, fileName: string, first: Text): { path: string; text: string } | undefined {
    const texts = new Map([[fileName, first]]);
    for (const [importer, { outline }] of texts) {
      for (const from of outline.specifiers ?? []) {
        for (const path of this.#unseen(resolver, importer, from)) {
          const text = resolver.disk.text(path);
          if (text && isTypeScript(path) && importsApi(text)) return { path, text: text.content };
          if (text) texts.set(path, text);
        }
      }
    }
    return undefined;
  }

  #unseen(resolver: Resolver, importer: string, from: string): string[] {
    const targets = isRuntime(from) ? [] : (resolver.resolve(importer, from).targets ?? []);
    return targets.filter((path) => !isInstalled(path) && !this.#seen.has(path) && this.#seen.add(path));
  }
}
