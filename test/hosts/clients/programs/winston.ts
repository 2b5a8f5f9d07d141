// A logger that is a stream, and whose children inherit from it.
import { Writable } from 'node:stream';
import winston from 'winston';
import { instrument } from 'wrapless';
import { compare } from './fakes/compare.js';

function transportTo(sent: unknown[]) {
  const stream = new Writable({
    write(line, _encoding, done) {
      sent.push(String(line));
      done();
    },
  });
  return new winston.transports.Stream({ stream });
}

await compare({
  make: (sent) => winston.createLogger({ transports: [transportTo(sent)] }),
  hook: (logger, hooks) => instrument(logger, [hooks, { follow: ['child'] }]),
  steps: {
    chain: [(logger) => logger.info('one', { a: 1 }).error('two') === logger, 2, 'info', 'error'],
    children: [
      (logger) => void logger.child({ a: 1 }).child({ b: 2 }).warn('deep'),
      1,
      ...['child', 'child.child', 'child.child.warn'],
    ],
    'new level': [(logger) => void Object.assign(logger, { level: 'debug' }).debug('seen'), 1, 'debug'],
    transports: [(logger) => [logger.transports.length, logger instanceof winston.Logger], 0],
  },
});
