// Prints the scores of the named workloads. With `bare` first, their clients are used as they are.
import { context } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { type Score, score, type Workload } from './workload.js';

const [mode, ...names] = process.argv.slice(2);
const AT_ONCE = 4;

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
const unhandled: string[] = [];
process.on('unhandledRejection', (cause) => unhandled.push(String((cause as Error)?.stack ?? cause)));

// All are loaded first, since loading one would hold up the timers of another.
const pending: [string, Workload][] = [];
for (const name of names) pending.push([name, (await import(`../${name}.js`)).workload]);

const scores: Record<string, Score> = {};
async function work(): Promise<void> {
  for (let next = pending.shift(); next; next = pending.shift())
    scores[next[0]] = await score(next[1], mode !== 'bare');
}
await Promise.all(Array.from({ length: AT_ONCE }, work));
process.stdout.write(JSON.stringify({ scores, unhandled }), () => process.exit());
