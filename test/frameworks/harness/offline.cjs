// Some tools look for an update with no setting to stop them, as `next dev` does. No other host is found here.
const dns = require('node:dns');
const { isIP } = require('node:net');

const { lookup } = dns;
dns.lookup = Object.assign((hostname, ...rest) => {
  if (hostname === 'localhost' || isIP(hostname)) return lookup(hostname, ...rest);
  const error = new Error(`The tests are offline, so ${hostname} is not looked up.`);
  process.nextTick(rest.at(-1), Object.assign(error, { code: 'ENOTFOUND' }));
}, lookup);
