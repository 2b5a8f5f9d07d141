import { pluginsIn } from 'wrapless/plugins/node';

/** The host. It knows where its plugins are, and nothing about what they do. */
export class Notes {
  static plugins = pluginsIn(new URL('./plugins', import.meta.url));

  readonly #notes: string[] = [];

  add(note: string): void {
    this.#notes.push(note);
  }

  lines(): string[] {
    return this.#notes.map((note, index) => this.format(note, index));
  }

  format(note: string, _index: number): string {
    return note;
  }
}
