// One `log` for the whole program, which is each request's own child logger while that request runs.
import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import { type BaseLogger, pino } from 'pino';
import { delegate } from 'wrapless';

const root = pino({ base: null, timestamp: false }, process.stdout);
const requests = new AsyncLocalStorage<BaseLogger>();
const log = delegate<BaseLogger>(() => requests.getStore() ?? root);

async function handle(path: string): Promise<void> {
  log.info(`started ${path}`);
  await setImmediate();
  log.info(`finished ${path}`);
}

await Promise.all(['/tea', '/jam'].map((path, request) => requests.run(root.child({ request }), handle, path)));
log.info('idle');
