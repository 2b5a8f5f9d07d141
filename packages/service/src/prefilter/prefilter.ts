import { posix } from 'node:path';
import { isJavaScript } from '@wrapless/compiler';
import type { Disk } from '../disk/disk.ts';
import { Trail } from '../disk/trail.ts';
import { isChecked } from '../javascript.ts';
import { importsApi, Origins } from './origins.ts';
import { requiredBy } from './relays.ts';
import { Resolver } from './resolver.ts';
import { Scout } from './scout.ts';
import { Search } from './search.ts';
import { ShapeHelpers } from './shape-helpers.ts';

/**
 * Tells from the text of a file and of its imports that it has no call site. In doubt it does not. This is what
 * spares a project or a file without call sites from starting a checker.
 */
export class Prefilter {
  readonly #scout = new Scout();
  #helpers: ShapeHelpers | undefined;
  #version = -1;
  #layoutVersion = -1;

  constructor(
    readonly disk: Disk,
    readonly tsconfig: string | undefined,
  ) {}

  /** What the answer rests on if the file has no call site, and nothing if it may have one. */
  ruleOut(fileName: string, content: string): Trail | undefined {
    const unchecked = isJavaScript(fileName) && this.#ruleOutUnchecked(fileName, content);
    if (unchecked) return unchecked;
    const text = this.disk.textAs(fileName, content);
    const imported = text.syntax?.imports.map(([, link]) => link);
    if (!imported || importsApi(text)) return undefined;
    const required = requiredBy(fileName, text);
    const helpers = this.#current();
    const trail = new Trail(this.disk);
    if (!required || helpers.origins.leadToApi(fileName, [...imported, ...required], trail)) return undefined;
    return helpers.areInReach(fileName, text) ? undefined : trail;
  }

  /** A file with a likely call site that this one imports at any depth, unless that has been given before. */
  callSiteBehind(fileName: string, content: string): { path: string; text: string } | undefined {
    return this.#scout.find(this.#current().origins.resolver, fileName, this.disk.textAs(fileName, content));
  }

  /** Most JavaScript is checked by no tsconfig, and then its imports do not matter. */
  #ruleOutUnchecked(fileName: string, content: string): Trail | undefined {
    const search = new Search(this.#current().origins.resolver, posix.dirname(fileName));
    const mayBeChecked = search.allMappings().some(({ javaScript }) => isChecked(fileName, content, javaScript));
    // Where a tsconfig cannot be read, a file that names wrapless is worth TypeScript's verdict on it.
    return mayBeChecked || (search.isInDoubt && content.includes('wrapless')) ? undefined : search.trail;
  }

  #current(): ShapeHelpers {
    const { version, layoutVersion } = this.disk;
    if (this.#helpers && this.#version === version) return this.#helpers;
    const kept = this.#layoutVersion === layoutVersion ? this.#helpers?.origins.resolver : undefined;
    this.#version = version;
    this.#layoutVersion = layoutVersion;
    this.#helpers = new ShapeHelpers(new Origins(kept ?? new Resolver(this.disk, this.tsconfig)));
    return this.#helpers;
  }
}
