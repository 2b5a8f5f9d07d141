// A logger with children, which replaces its own methods when its level is set.
import { type Logger, pino } from 'pino';
import { instrument } from 'wrapless';
import { compare } from './fakes/compare.js';

await compare<Logger>({
  make: (sent) => pino({ base: null, timestamp: false }, { write: (line) => void sent.push(line) }),
  hook: (logger, hooks) => instrument(logger, [hooks, { follow: ['child'] }]),
  steps: {
    line: [(logger) => logger.error({ a: 1 }, 'one %s', 'two'), 1, 'error'],
    'below the level': [(logger) => logger.debug('unseen'), 0, 'debug'],
    children: [
      (logger) => logger.child({ a: 1 }).child({ b: 2 }).info('deep'),
      1,
      'child',
      'child.child',
      'child.child.info',
    ],
    'new level': [(logger) => Object.assign(logger, { level: 'debug' }).debug('seen'), 1, 'debug'],
    'level of a child': [
      (logger) => {
        const child = Object.assign(logger.child({}), { level: 'trace' });
        child.trace('seen');
        return [child.level, logger.level, logger.levels.values];
      },
      1,
      ...['child', 'child.trace'],
    ],
  },
});
