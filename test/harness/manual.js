import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOf = (page) => readFileSync(join(root, page), 'utf8');

/** Every `ts` block is a program. These are their texts, as a project's `src`. */
export const examples = Object.fromEntries(
  pages.flatMap((page) =>
    [...textOf(page).matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code], index) => [
      `src/${page.replace('.md', '')}/sample-${index + 1}.ts`,
      code,
    ]),
  ),
);
