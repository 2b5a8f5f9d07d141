import { pino } from 'pino';
import { instrument } from 'wrapless';
import { logged } from 'wrapless/hooks';

const scores = instrument(new Map([['ada', 3]]), [logged(pino(), { args: true })]);
scores.get('ada'); // {"level":30, … "path":"get","duration":0.05,"args":["ada"],"msg":"get"}
