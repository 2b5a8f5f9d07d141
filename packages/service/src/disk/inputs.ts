import { isInstalled } from '@wrapless/compiler';
import { hashOf } from '../cache/hash.ts';
import { namesAbsolutePath } from './anchors.ts';
import type { Disk, Reader, Recorded } from './disk.ts';
import { pathIn, type Root } from './paths.ts';
import type { Stat } from './stamps.ts';
import type { Text } from './text.ts';

/** The answers that were given about one path. It has a stamp only when it has been stored. */
export interface Fact extends Recorded {
  kind: Stat['kind'];
  /** For code outside installed packages. */
  headHash?: string | undefined;
}

export interface StoredInputs {
  /** Stands for where the project lay. */
  place: string;
  facts: [path: string, fact: Fact][];
}

/** Whether a file of this name belongs to a project, if it turns up in a folder that was read. */
export type IsCode = (name: string) => boolean;

export interface Changes {
  /** The files of code that have a new text. */
  edited: string[];
  /** Whether one of those edits may have changed what the file imports, or whether it is global. */
  isRelinked: boolean;
  /** Whether an import may now mean another file, or a new file may belong to the project. */
  isMoved: boolean;
}

const headHashOf = (path: string, text: Text | undefined): string | undefined =>
  isInstalled(path) || path.endsWith('.json') ? undefined : text?.headHash;

/** A view of the disk that notes every answer it gives, and can tell later which of them no longer hold. */
export class Inputs implements Reader {
  readonly facts = new Map<string, Fact>();

  constructor(readonly disk: Disk) {}

  /** Gives nothing for what was stored in another place, and holds only there. */
  static restore(disk: Disk, stored: StoredInputs, root: Root): Inputs | undefined {
    const inputs = new Inputs(disk);
    for (const [path, fact] of stored.facts) {
      if (fact.realPath) fact.realPath = root.absolute(fact.realPath);
      const absolute = root.absolute(path);
      inputs.facts.set(absolute, fact);
      disk.assume(absolute, fact);
    }
    const isAnchor = ([path, { hash }]: [string, Fact]): boolean => !!hash && namesAbsolutePath(disk, path);
    return stored.place !== hashOf(root.folder) && [...inputs.facts].some(isAnchor) ? undefined : inputs;
  }

  store(root: Root): StoredInputs {
    const facts: StoredInputs['facts'] = [...this.facts].map(([path, fact]) => [
      root.relative(path),
      {
        ...fact,
        realPath: fact.realPath && root.relative(fact.realPath),
        stamp: (fact.hash || fact.entries) && this.disk.stampOf(path),
      },
    ]);
    return { place: hashOf(root.folder), facts };
  }

  /** Whether storing these again would spare a later process from reading files, as after a fresh checkout. */
  get hasOldStamps(): boolean {
    return [...this.facts].some(([path, { hash, stamp }]) => hash && stamp !== this.disk.stampOf(path));
  }

  kindOf(path: string): Stat['kind'] {
    return this.#factOf(path).kind;
  }

  text(path: string): Text | undefined {
    const fact = this.#factOf(path);
    const text = this.disk.text(path);
    if (fact.kind === 'file' && fact.hash === undefined)
      Object.assign(fact, { hash: text?.hash ?? '', headHash: headHashOf(path, text) });
    return text;
  }

  entries(path: string): readonly string[] {
    return (this.#factOf(path).entries ??= this.disk.entries(path));
  }

  realPath(path: string): string {
    return (this.#factOf(path).realPath ??= this.disk.realPath(path));
  }

  /** Takes over all that others have noted. */
  adopt({ facts }: Inputs): void {
    for (const [path, fact] of facts) this.facts.set(path, { ...fact, ...this.facts.get(path) });
  }

  /** Compares with the disk as last seen, and takes in the edits. After a move, the rest is of no use. */
  catchUp(isCode: IsCode): Changes {
    const changes: Changes = { edited: [], isRelinked: false, isMoved: false };
    for (const [path, fact] of this.facts) {
      if (this.#hasMoved(path, fact, isCode)) return { ...changes, isMoved: true };
      if (fact.hash === undefined || fact.hash === (this.disk.hashOf(path) ?? '')) continue;
      const text = this.disk.text(path);
      if (!text || !fact.hash || !/\.[cm]?[jt]sx?$/.test(path)) return { ...changes, isMoved: true };
      const headHash = headHashOf(path, text);
      changes.edited.push(path);
      changes.isRelinked ||= !headHash || headHash !== fact.headHash;
      Object.assign(fact, { hash: text.hash, headHash, stamp: undefined });
    }
    return changes;
  }

  #factOf(path: string): Fact {
    let fact = this.facts.get(path);
    if (!fact) {
      fact = { kind: this.disk.kindOf(path) };
      this.facts.set(path, fact);
    }
    return fact;
  }

  #hasMoved(path: string, fact: Fact, isCode: IsCode): boolean {
    const { disk } = this;
    if (fact.kind !== disk.kindOf(path)) return true;
    if (fact.realPath && fact.realPath !== disk.realPath(path)) return true;
    if (!fact.entries || fact.entries === disk.entries(path)) return false;
    const [before, now] = [new Set(fact.entries), new Set(disk.entries(path))];
    fact.entries = disk.entries(path);
    const hasLostCode = [...before].some((name) => !now.has(name) && isCode(name));
    return hasLostCode || [...now].some((name) => !before.has(name) && this.#holdsCode(path, name, isCode));
  }

  /** A new folder without code, such as a bundler's output, changes nothing. From now on it is looked at too. */
  #holdsCode(folder: string, name: string, isCode: IsCode): boolean {
    if (!name.endsWith('/')) return isCode(name);
    const path = pathIn(folder, name.slice(0, -1));
    const isLink = this.disk.realPath(path) !== pathIn(this.disk.realPath(folder), name.slice(0, -1));
    if (isLink || name === 'node_modules/' || name.startsWith('.')) return true;
    return this.entries(path).some((each) => this.#holdsCode(path, each, isCode));
  }
}
