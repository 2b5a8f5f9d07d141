module.exports = {
  presets: [process.env.BARE ? 'module:@react-native/babel-preset' : 'babel-preset-expo'],
  plugins: [['wrapless/babel', { fallback: 'error' }]],
};
