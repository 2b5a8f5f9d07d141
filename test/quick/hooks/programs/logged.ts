import assert from 'node:assert/strict';
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { pino } from 'pino';
import winston from 'winston';
import { instrument } from 'wrapless';
import { logged } from 'wrapless/hooks';
import { drain, Shop } from './subjects.js';

const lines: string[] = [];
const stream = new Writable({
  write(line, _encoding, done) {
    lines.push(String(line));
    done();
  },
});
const records = () => lines.splice(0).map((line) => JSON.parse(line));

const byPino = pino({ formatters: { level: (level) => ({ level }) }, messageKey: 'message' }, stream);
const byWinston = winston.createLogger({ transports: [new winston.transports.Stream({ stream })] });

for (const logger of [byPino, byWinston]) {
  const shop = instrument(new Shop(), [logged(logger)]);
  await shop.select('secret');
  await assert.rejects(drain(shop.pages('bad')));
  assert.doesNotMatch(lines.join(), /secret/);
  const [select, pages, failure, ...others] = records();
  assert.deepEqual(
    [select.level, select.message, select.path, select.duration >= 15],
    ['info', 'select', 'select', true],
  );
  assert.deepEqual(
    [pages.message, failure.level, failure.message, others],
    ['pages', 'error', 'pages (stream) failed', []],
  );
  assert.deepEqual([failure.error.type, failure.error.message], ['RangeError', 'refused']);
  assert.match(failure.error.stack, /Shop\.count/);

  const verbose = instrument(new Shop(), [
    logged(logger, { level: 'debug', args: true }),
    logged(logger, { level: 'debug', args: ({ args }) => args.length }),
  ]);
  verbose.count('unseen');
  logger.level = 'debug';
  verbose.count('a', 2);
  assert.deepEqual(
    records().map(({ level, args }) => [level, args]),
    [
      ['debug', 2],
      ['debug', ['a', 2]],
    ],
  );
}

const printing = instrument(new Shop(), [logged(new Console(stream))]);
printing.count('secret');
assert.throws(() => printing.count('bad'));
assert.match(lines[0], /^count { path: 'count', duration: [\d.]+ }\n$/);
assert.match(lines[1], /^count failed {.*message: 'refused'/s);

// @ts-expect-error no such level
assert.throws(() => logged(console, { level: 'verbose' }), /the logger's verbose must be a function/);
