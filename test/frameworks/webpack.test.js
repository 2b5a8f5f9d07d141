import { test } from 'vitest';
import { useApp } from './harness/app.js';

const app = useApp('webpack');

test.each([
  ['the loader behind thread-loader', 'threads-loader'],
  ['the plugin for webpack beside thread-loader', 'threads-plugin'],
  ["ts-loader's transformer behind thread-loader", 'threads-transformer'],
  ['the loader in Rspack', 'rspack-loader'],
  ['a Vue component in webpack', 'webpack-vue'],
  ['a Svelte component in Rspack', 'rspack-svelte'],
])('%s follows the type with a cache on disk', (_, name) =>
  app.expectToFollowType(() => app.run(`node build.js ${name} && node dist/main.cjs`)),
);
