import { createRequire } from 'node:module';
import { findTypeScript, load, readText } from '@wrapless/build';
import { catalogue, type Diagnostic, finding, locate } from '@wrapless/compiler';

const TRANSFORMER = 'wrapless/transformer';

/** TypeScript 7 drops `transform` when it reads `plugins`, so the file is read by other means. */
function namesTransformer(configPath: string): boolean {
  const { parseTsconfig }: typeof import('get-tsconfig') = load('get-tsconfig');
  try {
    const plugins: { name?: string; transform?: string }[] = parseTsconfig(configPath).compilerOptions?.plugins ?? [];
    return plugins.some(({ transform }) => transform === TRANSFORMER);
  } catch {
    // TypeScript has accepted the file, which may be in an encoding that only it takes.
    return !!readText(configPath)?.includes(TRANSFORMER);
  }
}

function hasTsPatch(configPath: string): boolean {
  try {
    return !!createRequire(configPath).resolve('ts-patch');
  } catch {
    return false;
  }
}

/** A warning, if a tsconfig names our transformer and the project's `tsc` will pass over it in silence. */
export function ignoredTransformer(configPath: string): Diagnostic | undefined {
  if (!namesTransformer(configPath)) return undefined;
  const { version, isNative } = findTypeScript(configPath);
  if (!isNative && hasTsPatch(configPath)) return undefined;
  const text = readText(configPath) ?? '';
  const start = Math.max(text.indexOf(TRANSFORMER), 0);
  const found = finding({ start, end: start }, catalogue.ignoredTransformer(version, isNative));
  return locate(found, 'warning', configPath, text);
}
