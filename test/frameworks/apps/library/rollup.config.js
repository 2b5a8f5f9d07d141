import typescript from 'rollup-plugin-typescript2';
import plugin from 'wrapless/rollup';
import wrapless from 'wrapless/transformer';

const transformer = (service) => ({ before: [wrapless(service.getProgram())] });
// Its cache does not follow the types that a transformer reads.
const settings = { clean: true, tsconfigOverride: { compilerOptions: { declaration: true, module: 'esnext' } } };

export default {
  input: 'src/index.ts',
  external: /^@wrapless\/runtime/,
  output: { dir: 'dist' },
  plugins: process.env.WITH_PLUGIN
    ? [plugin(), typescript(settings)]
    : [typescript({ ...settings, transformers: [transformer] })],
};
