// `node --import wrapless/register app.ts` runs TypeScript, with a class for each call site.
import { requireFrom } from './location.cts';

// Every run pays for loading us, and Node loads CommonJS in half the time. Bun's plugin needs a true `import()`.
requireFrom(process.versions.bun ? 'esm' : 'cjs', 'loader/start.js');
