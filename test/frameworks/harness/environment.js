import { delimiter, dirname, join } from 'node:path';
import { runtimes, sources, work } from './places.js';

const NO_CALLS_HOME = {
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  EXPO_NO_TELEMETRY: '1',
  EXPO_OFFLINE: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NO_UPDATE_NOTIFIER: '1',
  NODE_OPTIONS: `--require ${JSON.stringify(join(sources, 'harness', 'offline.cjs'))}`,
  // The banner comes with a check for updates.
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_SEND_METRICS: 'false',
  YARN_ENABLE_NETWORK: '0',
  YARN_ENABLE_TELEMETRY: '0',
};

/** Nothing is inherited from the test runner: `NODE_ENV`, `CI` and the like change what a tool does. */
export const environmentOf = (dir) => ({
  ...NO_CALLS_HOME,
  // Most of the frameworks need a later Node than wrapless does.
  PATH: [
    dirname(runtimes['Node 24']),
    join(dir, 'node_modules', '.bin'),
    join(work, 'runtimes', 'node_modules', '.bin'),
    process.env.PATH,
  ].join(delimiter),
  HOME: `${dir}.home`,
  TMPDIR: `${dir}.tmp`,
  NO_COLOR: '1',
});
