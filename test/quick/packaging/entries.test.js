import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manifestFields } from '../../../scripts/entries.js';
import { root } from '../../harness/project.js';

test('package.json has the entry points of scripts/entries.js; `npm run entries` writes them', () => {
  const { exports, typesVersions } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  expect({ exports, typesVersions }).toEqual(manifestFields());
});
