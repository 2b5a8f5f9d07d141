import { resolve } from 'node:path';
import type * as Babel from '@babel/core';
import type { Compiled } from '@wrapless/compiler';
import {
  checkOptions,
  compilerFor,
  fingerprintOf,
  hashOf,
  hashOfOwnCode,
  OPTION_NAMES,
  type Options,
} from '@wrapless/service';
import { defaultBabelOptions, findTools, type JestOptions, type Tools, type Transformer } from './jest-tools.ts';
import { ADDED_BY_CALLER, createPlugin, IS_PLUGIN } from './plugin.ts';

export type { Options };

type BabelConfig = Readonly<Babel.PartialConfig> | null;

/** The options of `wrapless/babel`, if the user's Babel configuration has it too. */
const optionsIn = (config: BabelConfig): Options | undefined =>
  (config?.options.plugins as Babel.ConfigItem[] | undefined)?.find(({ value }) => IS_PLUGIN in value)?.options ||
  undefined;

const isCovered = ({ instrument, collectCoverage, coverageProvider }: JestOptions): boolean =>
  !!instrument || (!!collectCoverage && coverageProvider === 'v8');

function createTransformer(settings: Options & { [babelOption: string]: unknown } = {}): Transformer {
  const rest = Object.fromEntries(
    Object.entries(settings).filter(([name]) => !OPTION_NAMES.some((each) => each === name)),
  );
  const own = checkOptions(settings, Object.keys(rest));
  const { excludeJestPreset, ...babelOptions }: Babel.TransformOptions & { excludeJestPreset?: boolean } = rest;
  const delegates = new Map<string, Transformer>();
  let tools: Tools | undefined;
  /** Jest asks for a file's key and then for its code, which must come from the same types. */
  const compiledForKey = new Map<string, { text: string; compiled: Compiled }>();

  function optionsFor(config: BabelConfig, jest: JestOptions): Options {
    const { rootDir } = jest.config;
    const inherited = optionsIn(config);
    const fromRoot = (path: string): string => resolve(rootDir, path.replace('<rootDir>', '.'));
    return checkOptions({
      ...Object.fromEntries(OPTION_NAMES.map((name) => [name, own[name] ?? inherited?.[name]])),
      ...(typeof own.cache === 'string' && { cache: fromRoot(own.cache) }),
      tsconfig: own.tsconfig ? fromRoot(own.tsconfig) : inherited?.tsconfig,
      // Coverage counts a hook in its own place.
      inlineHooks: !isCovered(jest) && (own.inlineHooks ?? inherited?.inlineHooks),
    });
  }

  /** babel-jest with our plugin. It sees to the hoisting of `jest.mock` and to coverage. */
  function delegateFor(config: BabelConfig, jest: JestOptions): Transformer {
    const options = optionsFor(config, jest);
    const isConfigured = !config || config.hasFilesystemConfig() || !!babelOptions.presets;
    const id = JSON.stringify([options, isConfigured, !!jest.supportsStaticESM, isCovered(jest)]);
    const known = delegates.get(id);
    if (known) return known;
    const defaults = isConfigured ? {} : defaultBabelOptions(jest);
    const compile = (path: string, text: string): Compiled | undefined => {
      const kept = compiledForKey.get(path);
      compiledForKey.delete(path);
      return kept?.text === text ? kept.compiled : compilerFor(options).compile(path, text);
    };
    const plugin = (api: object): Babel.PluginObj => createPlugin(api, compile, isCovered(jest));
    const delegate = (tools as Tools).createTransformer({
      ...defaults,
      ...rest,
      plugins: [plugin, ...(babelOptions.plugins ?? []), ...(defaults.plugins ?? [])],
      caller: { name: 'babel-jest', ...babelOptions.caller, [ADDED_BY_CALLER]: true } as Babel.TransformCaller,
    });
    delegates.set(id, delegate);
    return delegate;
  }

  function keyOfTypes(text: string, path: string, config: BabelConfig, jest: JestOptions): string {
    const compiled = compilerFor(optionsFor(config, jest)).compile(path, text);
    if (compiled) compiledForKey.set(path, { text, compiled });
    else compiledForKey.delete(path);
    return hashOf([fingerprintOf(compiled), !!compiled && isCovered(jest)]);
  }

  const babelFor = ({ config }: JestOptions): Tools['babel'] => (tools ??= findTools(config.rootDir)).babel;
  const placeOf = (filename: string, { config }: JestOptions): Babel.TransformOptions => ({
    cwd: config.cwd,
    root: config.rootDir,
    ...babelOptions,
    caller: { name: 'babel-jest', ...babelOptions.caller },
    filename,
  });
  const configOf = (path: string, jest: JestOptions): BabelConfig =>
    babelFor(jest).loadPartialConfigSync(placeOf(path, jest));
  const configOfAsync = (path: string, jest: JestOptions): Promise<BabelConfig> =>
    babelFor(jest).loadPartialConfigAsync(placeOf(path, jest));

  return {
    canInstrument: true,
    getCacheKey(text, path, jest) {
      const config = configOf(path, jest);
      const key = delegateFor(config, jest).getCacheKey(text, path, jest);
      return hashOf([hashOfOwnCode(), key, keyOfTypes(text, path, config, jest)]);
    },
    async getCacheKeyAsync(text, path, jest) {
      const config = await configOfAsync(path, jest);
      const key = await delegateFor(config, jest).getCacheKeyAsync(text, path, jest);
      return hashOf([hashOfOwnCode(), key, keyOfTypes(text, path, config, jest)]);
    },
    process: (text, path, jest) => delegateFor(configOf(path, jest), jest).process(text, path, jest),
    processAsync: async (text, path, jest) =>
      delegateFor(await configOfAsync(path, jest), jest).processAsync(text, path, jest),
  };
}

/**
 * The Jest transformer: babel-jest with the wrapless plugin, and a cache that follows the types. It takes
 * the options of wrapless and those of babel-jest.
 *
 * @example
 * // jest.config.js
 * export default { transform: { '\\.[cm]?[jt]sx?$': ['wrapless/jest', { fallback: 'warn' }] } };
 */
const transformer: { createTransformer: typeof createTransformer } = { createTransformer };

export default transformer;
