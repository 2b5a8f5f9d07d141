// Our output has no types of its own, so a plugin that writes declarations has to read the text from before our change.

import { catalogue } from '@wrapless/compiler';
import type { Options } from '@wrapless/service';
import { warnOfSetUp } from './warnings.ts';

interface Named {
  name?: string;
}

/** These only read the text, as rolldown-plugin-dts and unplugin-isolated-decl do, so they can go ahead of us. */
const READS_TYPES = /(^|[-:/])(dts|isolated-decl)\b/;

/** This one also strips the types, so it has to follow us. */
const TYPESCRIPT2 = 'rpt2';

/** The `options` hook of Rollup and Rolldown, which moves our plugin behind those that write declarations. */
export const behindDeclarations = (options: Options) =>
  function <Input extends { plugins?: unknown }>(
    this: { warn(message: string): void },
    input: Input,
  ): Input | undefined {
    const plugins = [input.plugins].flat(Number.POSITIVE_INFINITY as 1).filter(Boolean) as Named[];
    if (plugins.some(({ name }) => name === TYPESCRIPT2))
      warnOfSetUp(catalogue.typedAfterUs('rollup-plugin-typescript2', 'use rollup-plugin-esbuild'), options, (text) =>
        this.warn(text),
      );
    const own = plugins.findIndex(({ name }) => name === 'wrapless');
    const last = plugins.findLastIndex(({ name = '' }) => READS_TYPES.test(name));
    if (own < 0 || last < own) return undefined;
    plugins.splice(last, 0, ...plugins.splice(own, 1));
    return { ...input, plugins };
  };
