import wrapless from 'wrapless/esbuild';

export default {
  entry: ['src/index.ts'],
  format: 'esm',
  dts: true,
  external: [/^@wrapless\/runtime/],
  esbuildPlugins: [wrapless({ fallback: 'error' })],
};
