import { isInstalled, type NativeModule, required, syntaxOf } from '@wrapless/compiler';
import type { Disk, Reader } from '../disk/disk.ts';
import { normalise } from '../disk/paths.ts';
import { startHere } from './named-pipes.ts';
import type { Api } from './native-api.ts';
import { splitEntries } from './toolchain.ts';

/** The version of TypeScript stands for its library. One in another place is only read and watched in vain. */
const LIBRARY = /\/@typescript\/typescript-[^/]+\/lib\/lib[\w.]*\.d\.ts$/;

function entryPoint(require: NodeJS.Require, name: string): NativeModule {
  try {
    return require(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
    return required<NativeModule>(undefined, name);
  }
}

/** The process of TypeScript 7, which ends with ours at the latest. It asks us for all that it wants from the disk. */
export class NativeProcess {
  readonly module: NativeModule;
  readonly api: Api;
  #reader: Reader;
  #listerOf: (folder: string) => Reader;
  /** The files that TypeScript has been left to read a second time, after us. */
  readonly #readTwice: string[] = [];

  constructor(
    require: NodeJS.Require,
    readonly disk: Disk,
  ) {
    const ast = entryPoint(require, 'typescript/ast');
    this.module = syntaxOf({
      ...ast,
      ...entryPoint(require, 'typescript/sync'),
      isMethodSignature: ast.isMethodSignatureDeclaration,
      isPropertySignature: ast.isPropertySignatureDeclaration,
    });
    this.#reader = disk;
    this.#listerOf = () => disk;
    const useOS: symbol = required(entryPoint(require, 'typescript/fs').serverFS?.useOS, 'serverFS.useOS');
    const kindOf = (path: string): string | undefined => this.#reader.kindOf(normalise(path));
    const textOf = (path: string): string | symbol | undefined => {
      const text = this.#reader.text(path);
      // Installed types are most of a program's text, and TypeScript reads a file far faster than a message.
      if (!text || !isInstalled(path) || !disk.stampOf(path) || process.versions.pnp) return text?.content;
      this.#readTwice.push(path);
      return useOS;
    };
    const fs = {
      fileExists: (path: string) => (LIBRARY.test(path) ? useOS : kindOf(path) === 'file'),
      directoryExists: (path: string) => kindOf(path) === 'folder',
      readFile: (path: string) => (LIBRARY.test(path) ? useOS : textOf(normalise(path))),
      realpath: (path: string) => (LIBRARY.test(path) ? useOS : this.#reader.realPath(normalise(path))),
      getAccessibleEntries: (path: string) => splitEntries(this.#listerOf(normalise(path)).entries(normalise(path))),
      stat: useOS,
      writeFile: useOS,
      removeFile: useOS,
    };
    this.api = startHere(() => new this.module.API({ cwd: process.cwd(), fs }));
  }

  /** Makes requests whose questions go to `reader`, but for the entries of a folder, which go to its lister. */
  reading<T>(reader: Reader, listerOf: (folder: string) => Reader, requests: () => T): T {
    const before = [this.#reader, this.#listerOf] as const;
    [this.#reader, this.#listerOf] = [reader, listerOf];
    try {
      const answer = requests();
      if (this.disk.refresh(this.#readTwice.splice(0))) throw new Error('A package changed while it was being read');
      return answer;
    } finally {
      [this.#reader, this.#listerOf] = before;
    }
  }

  close(): void {
    try {
      this.api.close();
    } catch {
      // It has already ended.
    }
  }
}
