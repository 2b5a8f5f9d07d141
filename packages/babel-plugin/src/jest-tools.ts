import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Babel from '@babel/core';

/** The part of what Jest passes to a transformer that we read. */
export interface JestOptions {
  config: { cwd: string; rootDir: string; cacheDirectory: string };
  supportsStaticESM?: boolean;
  /** Whether Jest adds counters to this file. It adds none where V8 measures the coverage. */
  instrument?: boolean;
  collectCoverage?: boolean;
  coverageProvider?: string;
}

type Step<R> = (text: string, path: string, options: JestOptions) => R;

/** What Jest calls. Declared here, so that our types do not need those of Jest. */
export interface Transformer {
  canInstrument: boolean;
  getCacheKey: Step<string>;
  getCacheKeyAsync: Step<Promise<string>>;
  process: Step<{ code: string }>;
  processAsync: Step<Promise<{ code: string }>>;
}

export interface Tools {
  babel: typeof Babel & { loadPartialConfigSync: typeof Babel.loadPartialConfig };
  createTransformer(options: Babel.TransformOptions): Transformer;
}

/** The last of a chain of packages, each as seen from the one before. */
function resolveChain(from: string, names: readonly string[]): string | undefined {
  try {
    return names.reduce((at, name) => createRequire(at).resolve(name), from);
  } catch {
    return undefined;
  }
}

/** The project's babel-jest or, where the package manager hides it, the one that Jest brings, with its Babel. */
export function findTools(rootDir: string): Tools {
  const project = join(rootDir, 'package.json');
  const path =
    resolveChain(project, ['babel-jest']) ??
    resolveChain(project, ['jest', '@jest/core', 'jest-config', 'babel-jest']) ??
    resolveChain(process.argv[1] ?? project, ['@jest/core', 'jest-config', 'babel-jest']);
  if (!path) throw new Error('wrapless/jest needs babel-jest. Run `npm install --save-dev babel-jest`.');
  const require = createRequire(path);
  return { babel: require('@babel/core'), createTransformer: require(path).createTransformer };
}

/** What a project without a Babel configuration needs: TypeScript, and CommonJS unless Jest runs ES modules. */
export function defaultBabelOptions({ config, supportsStaticESM }: JestOptions): Babel.TransformOptions {
  const preset = resolveChain(join(config.rootDir, 'package.json'), ['@babel/preset-typescript']);
  if (!preset) {
    throw new Error(
      'wrapless/jest found no Babel configuration. Add one, or run `npm install --save-dev @babel/preset-typescript@7`.',
    );
  }
  const require = createRequire(preset);
  const { version }: { version: string } = require('@babel/preset-typescript/package.json');
  return {
    presets: [[preset, version.startsWith('7.') ? { allowDeclareFields: true } : {}]],
    plugins: supportsStaticESM ? [] : [require.resolve('@babel/plugin-transform-modules-commonjs')],
  };
}
