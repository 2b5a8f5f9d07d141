import { adapt } from 'wrapless';
import type { Account } from './account.js';
import { record } from './record.js';

export default { fetch: (): Response => Response.json(adapt<Account>(record)) };
