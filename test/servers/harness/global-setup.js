import { startServers } from './servers.js';

export default async function setup() {
  const { ports, stop } = await startServers();
  process.env.WRAPLESS_TEST_PORTS = JSON.stringify(ports);
  return stop;
}
