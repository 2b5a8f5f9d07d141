import type { Options } from '../../runtime/src/hooks/read.ts';
import { holdsMethod, membersOf } from '../../runtime/src/support/reflection.ts';

/** The names under `methods` that are no method of the object, which `addLayers` would pass over in silence. */
export function missingMethods(object: object, options: Options): PropertyKey[] {
  const members = membersOf(object);
  return Reflect.ownKeys(options.methods ?? {}).filter((key) => {
    const member = members.get(key);
    return !member || !holdsMethod(object, key, member);
  });
}
