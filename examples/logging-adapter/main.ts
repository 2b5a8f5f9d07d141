// Code written for winston's logger gets pino's, which takes its arguments the other way round.
import { type Logger as Pino, pino } from 'pino';
import type { Logger as Winston } from 'winston';
import { adapter } from 'wrapless';

type Log = Pick<Winston, 'error' | 'warn' | 'info' | 'verbose' | 'level' | 'isLevelEnabled' | 'close'>;

const at =
  (level: 'error' | 'warn' | 'info' | 'debug') =>
  (source: Pino, message: unknown, fields: object = {}): Winston => {
    source[level](fields, String(message));
    // winston's methods chain. The caller gets the adapter in place of the source.
    return source as never;
  };

const PinoAsWinston = adapter<Log, Pino>({
  name: 'PinoAsWinston',
  map: {
    error: at('error'),
    warn: at('warn'),
    info: at('info'),
    verbose: at('debug'),
    close(source) {
      source.flush();
      return source as never;
    },
  },
});

function checkOut(log: Log): void {
  log.info('paid', { total: 12 }).warn('low stock', { item: 'tea' });
  log.verbose('hidden at this level');
  log.level = 'debug';
  if (log.isLevelEnabled('debug')) log.verbose('shown now');
  log.close();
}

checkOut(new PinoAsWinston(pino({ base: null, timestamp: false }, process.stdout)));
