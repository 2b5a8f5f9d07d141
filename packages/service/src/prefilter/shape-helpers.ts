import type { Text } from '../disk/text.ts';
import { Trail } from '../disk/trail.ts';
import { isRuntime, type Origins } from './origins.ts';

/**
 * A call to any function that takes a `Shape` is a call site. Such a function may come as the method of a value or
 * of a type, so names cannot be followed: every import counts, at any depth. It holds until the disk changes.
 */
export class ShapeHelpers {
  readonly #answers = new Map<string, boolean>();

  constructor(readonly origins: Origins) {}

  /** Whether a file with this text declares such a function, or can reach one. */
  areInReach(fileName: string, text: Text): boolean {
    const imports = this.#importsOf(fileName, text);
    return !imports || imports.some((path) => this.#reaches(path));
  }

  #reaches(first: string): boolean {
    const answer = this.#answers.get(first);
    if (answer !== undefined) return answer;
    const { disk } = this.origins.resolver;
    const importerOf = new Map<string, string | undefined>([[first, undefined]]);
    for (const path of importerOf.keys()) {
      const known = this.#answers.get(path);
      const text = known === false ? undefined : disk.text(path);
      if (!text) continue;
      const imports = known ? undefined : this.#importsOf(path, text);
      if (!imports) {
        for (let each: string | undefined = path; each; each = importerOf.get(each)) this.#answers.set(each, true);
        return true;
      }
      for (const each of imports) if (!importerOf.has(each)) importerOf.set(each, path);
    }
    for (const path of importerOf.keys()) this.#answers.set(path, false);
    return false;
  }

  /** None for a module that may itself take `Shape` from wrapless. */
  #importsOf(path: string, { content, outline: { specifiers } }: Text): string[] | undefined {
    const { origins } = this;
    const { resolver } = origins;
    const namesShape = /\bShape\b/.test(content);
    if (!specifiers) return undefined;
    if (namesShape && specifiers.some(isRuntime)) return undefined;
    const imports: string[] = [];
    for (const from of specifiers) {
      const targets = isRuntime(from) ? undefined : resolver.resolve(path, from).targets;
      // What does not resolve is mostly text that only looks like an import.
      if (!targets) continue;
      if (namesShape && origins.leadToApi(path, [{ from, name: '*' }], new Trail(resolver.disk))) return undefined;
      imports.push(...targets);
    }
    return imports;
  }
}
