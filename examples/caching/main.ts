// A decorator that caches one method of an interface, and forwards the rest.
import * as fs from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { Wrapper } from 'wrapless';

interface Files {
  readFile(path: string, encoding: 'utf8'): Promise<string>;
  writeFile(path: string, text: string): Promise<void>;
  mkdtemp(prefix: string): Promise<string>;
  rm(path: string, options: { recursive: boolean }): Promise<void>;
}

class CachedFiles extends Wrapper<Files> {
  readonly #texts = new LRUCache<string, string>({ max: 100 });
  misses = 0;

  override async readFile(path: string, encoding: 'utf8'): Promise<string> {
    let text = this.#texts.get(path);
    if (text === undefined) {
      this.misses++;
      text = await super.readFile(path, encoding);
      this.#texts.set(path, text);
    }
    return text;
  }

  override async writeFile(path: string, text: string): Promise<void> {
    await super.writeFile(path, text);
    this.#texts.delete(path);
  }
}

const files = new CachedFiles(fs);
const folder = await files.mkdtemp(join(tmpdir(), 'notes-'));
const note = join(folder, 'note.txt');
for (const text of ['first', 'second']) {
  await files.writeFile(note, text);
  console.log(await files.readFile(note, 'utf8'), await files.readFile(note, 'utf8'), `misses: ${files.misses}`);
}
await files.rm(folder, { recursive: true });
