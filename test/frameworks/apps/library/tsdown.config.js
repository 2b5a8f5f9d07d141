import wrapless from 'wrapless/rolldown';

export default {
  entry: 'src/index.ts',
  dts: true,
  fixedExtension: false,
  external: /^@wrapless\/runtime/,
  plugins: [wrapless({ fallback: 'error' })],
};
