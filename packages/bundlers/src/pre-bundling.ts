// Vite's dev server bundles dependencies ahead of time, with plugins of their own. A linked package may be among them.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin } from 'rolldown';
import type { DepOptimizationOptions } from 'vite';
import type { Build } from './build.ts';
import { sharedPlugin } from './plugin.ts';

const STANDALONE_HELPERS = '@wrapless/runtime/helpers';

/** The scan for dependencies reads uncompiled sources, and finding the helpers late would reload the page. */
export function helperModules(root = ''): string[] {
  try {
    createRequire(resolve(root, 'package.json')).resolve(STANDALONE_HELPERS);
    return ['wrapless/helpers', STANDALONE_HELPERS];
  } catch {
    return ['wrapless/helpers'];
  }
}

// The scan gets these plugins too. They stay out of it, since one refused call would end it.
const forRolldown = (build: Build): Plugin => ({
  name: 'wrapless:pre-bundling',
  options(options) {
    const plugins = [options.plugins].flat() as Plugin[];
    const isScan = plugins.some((each) => each?.name?.startsWith('vite:dep-scan'));
    if (isScan) return undefined;
    return { ...options, plugins: [sharedPlugin(build), ...plugins] };
  },
});

const forEsbuild = (build: Build): EsbuildPlugin => ({
  name: 'wrapless:pre-bundling',
  async setup(esbuild) {
    const isScan = !!esbuild.initialOptions.stdin;
    // Only this needs unplugin, which would otherwise be loaded at every start.
    if (!isScan) await (await import('./esbuild-setup.ts')).setUpEsbuild(esbuild, build);
  },
});

/** Vite bundles with Rolldown from version 8, and with esbuild before. */
export const preBundling = (build: Build, hasRolldown: boolean): DepOptimizationOptions =>
  hasRolldown
    ? { rolldownOptions: { plugins: [forRolldown(build)] } }
    : { esbuildOptions: { plugins: [forEsbuild(build)] } };
