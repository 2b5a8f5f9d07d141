import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

/** The files below a folder of the checkout, as a project's `src`. */
export function sourcesIn(...parts) {
  const folder = join(root, ...parts);
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.([cm]?tsx?|json)$/.test(name));
  return Object.fromEntries(
    names.map((name) => [`src/${name.replaceAll('\\', '/')}`, readFileSync(join(folder, name), 'utf8')]),
  );
}

export const caseFiles = sourcesIn('test', 'cases');

/** The programs. Subfolders hold what they import. */
export const cases = Object.keys(caseFiles).filter((name) => /^src\/[^/]+\.tsx?$/.test(name));

export const needsCompiler = (name) => name.includes('.compiled.');

/** What the cases import besides wrapless. */
export const casePackages = ['openai', 'reflect-metadata'];
