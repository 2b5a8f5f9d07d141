import { expect, test } from 'vitest';
import { useApp } from './harness/app.js';

const app = useApp('expo');

async function runBundle(path) {
  const shown = await app.run(`node ${path}`);
  expect(shown).toContain('keys: 0, calls: add, size: 1');
  return shown;
}

test("Metro with React Native's preset follows the type, and keeps an adapter sealed", () =>
  app.expectToFollowType(async () => {
    await app.run('metro build src/main.ts --platform android --out bundle.js', { BARE: '1' });
    return runBundle('bundle.js');
  }));

test('so does Expo', () =>
  app.expectToFollowType(async () => {
    await app.run('expo export --platform android --no-bytecode');
    return runBundle('dist/_expo/static/js/android/*.js');
  }));
