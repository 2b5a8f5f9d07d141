import { dts } from 'rolldown-plugin-dts';
import wrapless from 'wrapless/rolldown';

export default {
  input: 'src/index.ts',
  external: /^@wrapless\/runtime/,
  output: { dir: 'dist' },
  plugins: [wrapless({ fallback: 'error' }), dts()],
};
