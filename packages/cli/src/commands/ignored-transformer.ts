import { createRequire } from 'node:module';
import {
  BUILD_INFO_MARK,
  buildInfoOf,
  findTypeScript,
  load,
  type Project,
  readText,
  typeScriptFor,
} from '@wrapless/build';
import { catalogue, type Diagnostic, finding, locate, type Message } from '@wrapless/compiler';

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

function reasonToIgnore({ path, base }: Project, hasCallSites: boolean): Message | undefined {
  const { version, isNative } = findTypeScript(path);
  if (isNative || !hasTsPatch(path)) return catalogue.ignoredTransformer(version, isNative);
  const { options } = base.config;
  const buildInfo = hasCallSites && !options.noEmit && buildInfoOf(typeScriptFor(path), options);
  return buildInfo && !buildInfo.includes(BUILD_INFO_MARK) ? catalogue.overlookedTransformer() : undefined;
}

/** A warning, if a tsconfig names our transformer and the project's `tsc` will pass over it in silence. */
export function ignoredTransformer(project: Project, hasCallSites: boolean): Diagnostic | undefined {
  const reason = namesTransformer(project.path) && reasonToIgnore(project, hasCallSites);
  if (!reason) return undefined;
  const text = readText(project.path) ?? '';
  const start = Math.max(text.indexOf(TRANSFORMER), 0);
  return locate(finding({ start, end: start }, reason), 'warning', project.path, text);
}
