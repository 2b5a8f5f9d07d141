import { hashOf } from '../cache/hash.ts';
import { Shelf } from '../cache/shelf.ts';
import type { Disk } from '../disk/disk.ts';
import type { Config, Purpose, Toolchain, Transpiled } from '../typescript/toolchain.ts';
import { ConfigFile, type Reading } from './config-file.ts';
import { View } from './view.ts';

/** What a project has from its workspace. */
export interface Surroundings {
  disk: Disk;
  shelf: Shelf;
  purpose: Purpose;
  /** For a linter, a text that is not on disk is an editor's draft, and not the output of another plugin. */
  isLinter: boolean;
  /** Starts TypeScript if it is not running. */
  toolchain(): Toolchain;
  /** The tsconfig files that a project references at any depth, as far as they can be read. */
  referencedBy(project: Project): Reading[];
}

/** The programs of one tsconfig. */
export class Project {
  readonly configFile: ConfigFile;
  #base: View | undefined;
  #guest: { view: View; fileName: string; text: string; diskVersion: number } | undefined;

  constructor(
    readonly path: string,
    readonly surroundings: Surroundings,
  ) {
    const { disk, shelf, toolchain } = surroundings;
    this.configFile = new ConfigFile(path, disk, shelf, toolchain);
  }

  /** Throws a `ProjectError` if the tsconfig is broken. */
  get config(): Config {
    return this.configFile.read().config;
  }

  get referenced(): Reading[] {
    return this.surroundings.referencedBy(this);
  }

  /** The program that `tsc` would make. */
  get base(): View {
    const { disk, shelf, purpose, toolchain } = this.surroundings;
    const { config, digest } = this.configFile.read();
    const key = [purpose, digest, ...this.referenced.map((each) => each.digest)].join();
    if (this.#base?.key !== key) {
      const before = this.#base;
      this.#dropGuest();
      this.#base = new View(disk, shelf, config, key, (inputs) => toolchain().open(config, inputs, purpose));
      if (before) this.#base.succeed(before);
    }
    this.#base.catchUp();
    return this.#base;
  }

  /**
   * A program that has this file with this text. A file that the tsconfig leaves out, or a text that is not on
   * disk, gets a program of its own. So no result depends on which other files a host has asked for.
   */
  viewOf(fileName: string, text: string): View {
    const { base } = this;
    const { disk, shelf, isLinter } = this.surroundings;
    const isInProgram = base.survey.has(fileName);
    const given = disk.textAs(fileName, text);
    if (isInProgram && base.inputs.facts.get(fileName)?.hash === given.hash) return base;
    const known = this.#guest;
    if (known?.fileName === fileName && known.text === text && known.diskVersion === disk.version) return known.view;
    this.#dropGuest();
    const key = hashOf([base.key, shelf.root.relative(fileName), given.headHash]);
    // A draft lasts for one keystroke, so its entries would only push those of the build out of the cache.
    const isDraft = isLinter && disk.hashOf(fileName) !== given.hash;
    const view = new View(disk, isDraft ? new Shelf(false, this.path, '') : shelf, base.config, key, (inputs) => {
      const { program } = base;
      inputs.adopt(base.inputs);
      return program.withGuest({ fileName, text, isInProgram }, inputs);
    });
    this.#guest = { view, fileName, text, diskVersion: disk.version };
    return view;
  }

  /** One file as JavaScript, with no regard to any other. */
  transpile(text: string, fileName: string, options: Config['options']): Transpiled {
    const { shelf, toolchain } = this.surroundings;
    const key = ['transpiled', text, fileName, options];
    const cached = shelf.get<Transpiled>(key);
    if (cached) return cached;
    const transpiled = toolchain().transpile(text, fileName, options);
    shelf.set(key, () => transpiled);
    return transpiled;
  }

  #dropGuest(): void {
    this.#guest?.view.dispose();
    this.#guest = undefined;
  }
}
