import { cacheKey, checkOptions, type Options, ownVersion } from '@wrapless/service';
import type ts from 'typescript';
import { emitOverlooked } from './overlooked.ts';
import { type Extras, withdrawReported } from './report.ts';
import { createTransform } from './transform.ts';

export { type TsLoaderPlugin, tsLoader } from './ts-loader.ts';
export { cacheKey, type Options };

/** The keys of a `plugins` entry that are ts-patch's own. */
const HOST_KEYS = [
  'transform',
  'name',
  'type',
  'import',
  'after',
  'afterDeclarations',
  'transformProgram',
  'tsConfig',
  'resolvePathAliases',
  'isEsm',
];

/**
 * The TypeScript transformer, for ts-patch and the compiler API. Without a program, it builds its own.
 *
 * @example
 * // tsconfig.json
 * { "compilerOptions": { "plugins": [{ "transform": "wrapless/transformer" }] } }
 */
export default function transformer(
  program?: ts.Program,
  config: Options = {},
  extras: Extras = {},
): ts.TransformerFactory<ts.SourceFile> {
  withdrawReported(extras);
  if (program) emitOverlooked(program, extras);
  return createTransform({ ...extras, getProgram: () => program }, checkOptions(config, HOST_KEYS));
}

/**
 * What ts-jest calls for an entry of `astTransformers`. Its cache follows the types through the option `cacheKey`.
 *
 * @example
 * // jest.config.js
 * const path = require.resolve('wrapless/transformer');
 * const before = [{ path, options: { cacheKey: require(path).cacheKey() } }];
 * module.exports = { transform: { '\\.tsx?$': ['ts-jest', { astTransformers: { before } }] } };
 */
export function factory(
  compiler: { configSet: { compilerModule: typeof ts } },
  options: Options & { cacheKey?: string } = {},
): ts.TransformerFactory<ts.SourceFile> {
  // ts-jest's program has only the files that it has met so far, so it may lack declarations.
  return createTransform(
    { ts: compiler.configSet.compilerModule, getProgram: () => undefined, mayBeCovered: true },
    checkOptions(options, ['cacheKey']),
  );
}

/**
 * The version of wrapless, which ts-jest puts in its cache key.
 *
 * @example
 * require('wrapless/transformer').version; // '1.0.0'
 */
export const version: string = ownVersion();
