import { hashOf } from '../cache/hash.ts';
import { type ModuleSyntax, scanModule } from '../scan/module-syntax.ts';
import { type Outline, outlineOf } from '../scan/outline.ts';

/** One version of a file's content, with what has been worked out from it. */
export class Text {
  #hash: string | undefined;
  #outline: Outline | undefined;
  #syntax: ModuleSyntax | undefined;

  constructor(readonly content: string) {}

  get hash(): string {
    return (this.#hash ??= hashOf(this.content));
  }

  get outline(): Outline {
    return (this.#outline ??= outlineOf(this.content));
  }

  /** None if the text needs a parser. */
  get syntax(): ModuleSyntax | undefined {
    return (this.#syntax ??= scanModule(this.content));
  }

  /** Stays the same through an edit that cannot change what the file brings into a program. */
  get headHash(): string {
    const { headLength } = this.outline;
    return headLength === this.content.length ? this.hash : hashOf(this.content.slice(0, headLength));
  }
}
