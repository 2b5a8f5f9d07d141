import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { refuse } from '@wrapless/runtime/internal';

/** The absolute path for a path or a file URL. */
export function pathOf(place: string | URL, name: string): string {
  if (place instanceof URL) return fileURLToPath(place);
  if (typeof place !== 'string' || !place) refuse(name, 'a path or a file URL', place);
  return place.startsWith('file:') ? fileURLToPath(place) : resolve(place);
}
