import { hashOf } from '../cache/hash.ts';
import type { Inputs, StoredInputs } from '../disk/inputs.ts';
import type { Root } from '../disk/paths.ts';

export interface StoredSurvey {
  id: string;
  files: string[];
  shared: number[];
  inputs: StoredInputs;
}

/** Which files a program has. With its inputs, it lets a later process use the cache without making the program. */
export class Survey {
  readonly #indexes: Map<string, number>;

  constructor(
    /** While this is the same, so are the files, what each import means, and which files are global. */
    readonly id: string,
    readonly files: readonly string[],
    /** The global files, and all that they import. */
    readonly shared: readonly string[],
  ) {
    this.#indexes = new Map(files.map((file, index) => [file, index]));
  }

  static take(key: unknown, files: readonly string[], shared: readonly string[], inputs: Inputs, root: Root): Survey {
    const facts = [...inputs.facts].map(
      ([path, { kind, realPath, headHash, hash }]) =>
        `${root.relative(path)} ${kind} ${realPath && root.relative(realPath)} ${headHash ?? hash}`,
    );
    return new Survey(hashOf([key, files.map(root.relative), facts.sort()]), files, shared);
  }

  static restore({ id, files: names, shared }: StoredSurvey, root: Root): Survey {
    const files = names.map(root.absolute);
    return new Survey(
      id,
      files,
      shared.flatMap((index) => files[index] ?? []),
    );
  }

  store(inputs: Inputs, root: Root): StoredSurvey {
    const files = this.files.map(root.relative);
    return { id: this.id, files, shared: this.indexesOf(this.shared), inputs: inputs.store(root) };
  }

  has(fileName: string): boolean {
    return this.#indexes.has(fileName);
  }

  indexesOf(fileNames: readonly string[]): number[] {
    return fileNames.flatMap((file) => this.#indexes.get(file) ?? []);
  }
}
