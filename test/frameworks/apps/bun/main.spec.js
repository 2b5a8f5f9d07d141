import { expect, test } from 'bun:test';

test('the program loads', async () => expect(await import('./src/main.ts')).toBeDefined());
