const wrapless = require('wrapless/rspack');

module.exports = (config) => ({ ...config, plugins: [...config.plugins, wrapless({ fallback: 'error' })] });
