// In the first versions of Node that have `registerHooks`, any load hook takes `require.cache` from imported
// CommonJS, and makes a hook of `module.register` crash. A thread for our hooks is no way out there, since
// those versions cannot `require` an ES module in it.
import type { LoadFnOutput, LoadHookSync } from 'node:module';
import { fileURLToPath } from 'node:url';
import { readText } from '@wrapless/service';

/** The first minor versions in which we have seen neither fault. */
const FIRST_SOUND_MINOR: Record<number, number> = { 22: 24, 24: 12, 25: 1 };

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

export const HAS_EARLY_HOOKS: boolean = major <= 25 && minor < (FIRST_SOUND_MINOR[major] ?? Number.POSITIVE_INFINITY);

/** Node's own name for CommonJS that goes through the real loader, as it would with no hook at all. */
const WHOLE_COMMONJS = 'commonjs-sync';

const textAt = (url: string): string | undefined => readText(fileURLToPath(url));

/** Passes on the `import` of a file that is not ours. */
export const loadEarly: LoadHookSync = (url, context, next) => {
  let loaded: LoadFnOutput;
  try {
    loaded = next(url, context);
  } catch (error) {
    // A hook of `module.register` gives CommonJS no source, as it should.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_INVALID_RETURN_PROPERTY_VALUE') throw error;
    return { format: WHOLE_COMMONJS, source: textAt(url), shortCircuit: true };
  }
  if (loaded.format !== 'commonjs' || !url.startsWith('file:')) return loaded;
  // The real loader reads the file again, which would lose what another hook has made of it.
  return String(loaded.source) === textAt(url) ? { ...loaded, format: WHOLE_COMMONJS } : loaded;
};
