// A subclass adds its fields once the struct's constructor has sealed the instance and returned, where we cannot catch
// the engine's error. Only a Proxy can say what to do instead, so an instance is one if its class looks like failing.
import { type Members, memberOf } from '@wrapless/runtime/internal';

/** A comment, a string or a regular expression. */
const TEXT =
  /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\[\s\S]|(?!\1)[^\\])*\1|(?<=(?:[(,=:[!&|?{;>]|return)\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*]|[^/\\[\n])+\//g;
/** Among the members of a class, with their brackets emptied: a public field of its instances. */
const FIELD = /(?:^|;|\{\})\s*[\p{ID_Continue}$]+\s*(?:[=;]|$)/u;
/** As a transpiler writes a field. */
const DEFINING = /(?:defineProperty|define_property|publicField)\w*\(\s*this\s*,/;

/** The members of a class with their brackets emptied, and the body of its constructor. */
function outlineOf(Class: object): { members: string; setUp: string } {
  const code = Function.prototype.toString.call(Class).replace(TEXT, (_, quote) => (quote ? 'text' : ' '));
  let [members, setUp, depth, start] = ['', '', 0, 0];
  for (const { 0: token, index } of code.matchAll(/[()[\]{}]|[^()[\]{}]+/g)) {
    if (/[([{]/.test(token)) {
      // The body comes last, after whatever brackets the base class has.
      if (depth === 0) members = '';
      if (depth++ === 1) start = index;
    } else if (/[)\]}]/.test(token)) {
      if (--depth !== 1) continue;
      if (/\bconstructor\s*\(\)\s*$/.test(members)) setUp = code.slice(start, index);
      members += { ')': '()', ']': 'key', '}': '{}' }[token];
    } else if (depth === 1) members += token;
  }
  // Without a parser, some texts are misread. Such a class is left to the engine.
  return depth === 0 ? { members, setUp } : { members: '', setUp: '' };
}

function addsField(Class: Members, isField: (key: string) => boolean): boolean {
  const { members, setUp } = outlineOf(Class);
  const assigned = Array.from(setUp.matchAll(/\bthis\.([\w$]+)\s*=(?!=)/g), ([, key = '']) => key);
  return (
    FIELD.test(members) ||
    DEFINING.test(setUp) ||
    assigned.some((key) => !isField(key) && !memberOf(Class.prototype, key))
  );
}

const suspects = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether a class, or one between it and `Root`, seems to give its instances a field by itself. */
export function mayAddField(Class: Members, Root: object, isField: (key: string) => boolean): boolean {
  if (Class === Root || typeof Class !== 'function') return false;
  const isSuspect =
    suspects.get(Class) ?? (addsField(Class, isField) || mayAddField(Object.getPrototypeOf(Class), Root, isField));
  suspects.set(Class, isSuspect);
  return isSuspect;
}

/** Passes for a sealed instance, and gives the mend where that refuses a field. */
export const explainingFields = <T extends object>(instance: T, className: string): T =>
  new Proxy(instance, {
    defineProperty(target, key, descriptor) {
      if (Reflect.defineProperty(target, key, descriptor)) return true;
      const name = String(key);
      const mend = Object.hasOwn(target, key)
        ? `Write \`declare ${name}\` for a type, or give a new default with`
        : 'Add it with';
      throw new TypeError(
        `wrapless: ${className} cannot define the field '${name}', since a struct is sealed. ` +
          `${mend} struct({ ${name}: () => … }, { extends: Base })`,
      );
    },
  });
