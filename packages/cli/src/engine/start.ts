import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { findTypeScript, loadNative } from '@wrapless/build';
import { classicEngine } from './classic.ts';
import type { Engine } from './engine.ts';
import { nativeEngine } from './native.ts';

/** Starts the TypeScript that a file's project has. Throws a `ProjectError` if we cannot use it. */
export function startEngine(from: string): Engine {
  const { manifest, isNative } = findTypeScript(from);
  const require = createRequire(manifest);
  return isNative ? nativeEngine(loadNative(require)) : classicEngine(require(dirname(manifest)));
}
