import { isAbsolute } from 'node:path';
import { hashOf } from '../cache/hash.ts';
import type { Shelf } from '../cache/shelf.ts';
import type { Disk } from '../disk/disk.ts';
import { Inputs, type StoredInputs } from '../disk/inputs.ts';
import { normalise, type Root } from '../disk/paths.ts';
import { Trail } from '../disk/trail.ts';
import type { Config, Toolchain } from '../typescript/toolchain.ts';
import { codeIn } from './view.ts';

/** As JSON in which each absolute path is a relative one, behind a character that no path has. */
export const portableJson = (value: unknown, root: Root): string =>
  JSON.stringify(value, (_, each) =>
    typeof each === 'string' && isAbsolute(each) && normalise(each) === each ? `\0${root.relative(each)}` : each,
  );

const fromPortableJson = (json: string, root: Root): Config =>
  JSON.parse(json, (_, each) => (typeof each === 'string' && each[0] === '\0' ? root.absolute(each.slice(1)) : each));

export interface Reading {
  config: Config;
  files: ReadonlySet<string>;
  /** Stands for the config, wherever the project lies. */
  digest: string;
}

/** One tsconfig, kept up to date. TypeScript reads it, unless the cache has what TypeScript would say. */
export class ConfigFile {
  /** Of the last reading, which may have failed. */
  inputs: Inputs;
  #reading: Reading | undefined;
  #trail: { of: Inputs; trail: Trail } | undefined;
  #diskVersion = -1;

  constructor(
    readonly path: string,
    readonly disk: Disk,
    readonly shelf: Shelf,
    readonly toolchain: () => Toolchain,
  ) {
    this.inputs = new Inputs(disk);
  }

  /** Throws a `ProjectError` if the file is broken. */
  read(): Reading {
    const last = this.#reading;
    const isCurrent = last && (this.#diskVersion === this.disk.version || holds(this.inputs, last.config));
    this.#diskVersion = this.disk.version;
    if (isCurrent) return last;
    this.#reading = undefined;
    const [config, json] = this.#restore() ?? this.#parse();
    this.#reading = { config, files: new Set(config.fileNames), digest: hashOf(json) };
    return this.#reading;
  }

  /** The tsconfig and what it extends. */
  get trail(): Trail {
    if (this.#trail?.of !== this.inputs) {
      const trail = new Trail(this.disk);
      for (const [path, { kind, hash }] of this.inputs.facts) if (hash !== undefined || !kind) trail.add(path, !!kind);
      this.#trail = { of: this.inputs, trail };
    }
    return this.#trail.trail;
  }

  #restore(): [Config, json: string] | undefined {
    const stored = this.shelf.get<{ json: string; inputs: StoredInputs }>('config');
    const inputs = stored && Inputs.restore(this.disk, stored.inputs, this.shelf.root);
    if (!inputs) return undefined;
    const config = fromPortableJson(stored.json, this.shelf.root);
    this.inputs = inputs;
    return holds(this.inputs, config) ? [config, stored.json] : undefined;
  }

  #parse(): [Config, json: string] {
    const { shelf } = this;
    this.inputs = new Inputs(this.disk);
    const config = this.toolchain().readConfig(this.path, this.inputs);
    const json = portableJson(config, shelf.root);
    shelf.set('config', () => ({ json, inputs: this.inputs.store(shelf.root) }));
    return [config, json];
  }
}

/** Only a pattern under `include` that ends in `.json` brings such a file in. */
const mayIncludeJson = ({ facts, disk }: Inputs): boolean =>
  [...facts].some(([path, { hash }]) => hash && /"include"[\s\S]*\.json"/.test(disk.text(path)?.content ?? ''));

function holds(inputs: Inputs, config: Config): boolean {
  const isCode = codeIn(config);
  const { isMoved, edited } = inputs.catchUp((name) =>
    name.endsWith('.json') ? mayIncludeJson(inputs) : isCode(name),
  );
  return !isMoved && edited.length === 0;
}
