// A client with hundreds of commands, pipelines, streams and commands that are defined later.
import { Redis } from 'ioredis';
import { instrument } from 'wrapless';
import { collect, compare } from './fakes/compare.js';
import { redis } from './fakes/redis.js';

const settings = { host: '127.0.0.1', protocol: 2, enableReadyCheck: false, disableClientInfo: true } as const;

await compare({
  make: async (sent) => new Redis({ ...settings, port: await redis(sent) }),
  hook: (client, hooks) => instrument(client, [hooks, { follow: ['pipeline', 'multi'] }]),
  close: (client) => client.disconnect(),
  steps: {
    commands: [async (client) => [await client.set('a', '1'), await client.get('a'), client.status], 2, 'set', 'get'],
    'failed command': [(client) => client.incr('a'), 1, 'incr failed'],
    pipeline: [
      (client) => client.pipeline().set('b', '2').get('b').exec(),
      2,
      ...['pipeline', 'pipeline.set', 'pipeline.get', 'pipeline.exec'],
    ],
    transaction: [(client) => client.multi().get('b').exec(), 3, 'multi', 'multi.get', 'multi.exec'],
    stream: [(client) => collect(client.scanStream()), 2, 'scanStream', 'item', 'item', 'ended'],
    'later command fails': [
      (client) => {
        client.defineCommand('echoed', { numberOfKeys: 0, lua: 'return 1' });
        return (client as Redis & { echoed(): Promise<number> }).echoed();
      },
      1,
      ...['defineCommand', 'echoed failed'],
    ],
  },
});
