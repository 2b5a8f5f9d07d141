// Set-ups that look right, and that the project's build passes over in silence.
import { createRequire } from 'node:module';
import { catalogue, type Diagnostic, finding, locate, type Message } from '@wrapless/compiler';
import {
  BUILD_INFO_MARK,
  buildInfoOf,
  filesAbove,
  findTypeScript,
  load,
  type Project,
  readText,
  typeScriptFor,
} from '@wrapless/service';

const TRANSFORMER = 'wrapless/transformer';
const NEST_PLUGIN = 'wrapless/nest';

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

function warningAt(path: string, word: string, message: Message): Diagnostic {
  const text = readText(path) ?? '';
  const start = Math.max(text.indexOf(word), 0);
  return locate(finding({ start, end: start }, message), 'warning', path, text);
}

function reasonToIgnore({ path, base }: Project, hasCallSites: boolean): Message | undefined {
  const { version, isNative } = findTypeScript(path);
  if (isNative || !hasTsPatch(path)) return catalogue.ignoredTransformer(version, isNative);
  const { options } = base.config;
  if (options.isolatedModules && filesAbove(path, 'angular.json').length > 0) return catalogue.isolatedInAngular();
  const buildInfo = hasCallSites && !options.noEmit && buildInfoOf(typeScriptFor(path), options);
  return buildInfo && !buildInfo.includes(BUILD_INFO_MARK) ? catalogue.overlookedTransformer() : undefined;
}

function ignoredTransformer(project: Project, hasCallSites: boolean): Diagnostic | undefined {
  const reason = namesTransformer(project.path) && reasonToIgnore(project, hasCallSites);
  return reason ? warningAt(project.path, TRANSFORMER, reason) : undefined;
}

function ignoredNestPlugin({ path }: Project): Diagnostic | undefined {
  const [settings] = filesAbove(path, 'nest-cli.json');
  const text = (settings && readText(settings)) ?? '';
  const isIgnored = text.includes(NEST_PLUGIN) && /"(builder|type)"\s*:\s*"swc"/.test(text);
  return settings && isIgnored ? warningAt(settings, NEST_PLUGIN, catalogue.swcInNest()) : undefined;
}

export const ignoredSetUp = (project: Project, hasCallSites: boolean): Diagnostic[] =>
  [ignoredTransformer(project, hasCallSites), ignoredNestPlugin(project)].flatMap((warning) => warning ?? []);
