const { getDefaultConfig } = require(process.env.BARE ? '@react-native/metro-config' : 'expo/metro-config');

module.exports = {
  ...getDefaultConfig(__dirname),
  cacheVersion: require('wrapless/babel').cacheKey(),
};
