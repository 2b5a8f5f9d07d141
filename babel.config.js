// Compiles the examples. A project of your own needs just these two entries.
export default {
  presets: ['@babel/preset-typescript'],
  plugins: [['wrapless/babel', { fallback: 'error' }]],
};
