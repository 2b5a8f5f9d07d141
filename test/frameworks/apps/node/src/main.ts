import { adapt } from 'wrapless';
import type { Account } from './account.js';
import { record } from './record.js';

console.log(JSON.stringify(adapt<Account>(record)));
