import { existsSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';

/** A TypeScript file and its query. `App.vue?lang.ts` is not one. */
export const TYPESCRIPT_ID = /^([^?]*\.(?:[cm]?ts|tsx))([?#].*)?$/;

/** These import a file's text, its address or a stub that starts it, and not its code. */
const NOT_CODE = /[?&](?:raw|url|worker|sharedworker)(?:&|$)/;

/** The TypeScript file whose code a module is. A virtual module has none, unless it stands in a real folder. */
export function fileOf(id: string): string | undefined {
  const [, path, query = ''] = TYPESCRIPT_ID.exec(id) ?? [];
  return path && isAbsolute(path) && !NOT_CODE.test(query) && existsSync(dirname(path)) ? path : undefined;
}
