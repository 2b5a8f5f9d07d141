import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

/** The files below a folder of the checkout, as a project's `src`. */
export function sourcesIn(...parts) {
  const folder = join(root, ...parts);
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.([cm]?tsx?|json)$/.test(name));
  return Object.fromEntries(
    names.sort().map((name) => [`src/${name.replaceAll('\\', '/')}`, readFileSync(join(folder, name), 'utf8')]),
  );
}
