import { adapt, Wrapper } from '@wrapless/runtime';
import type { Account } from './account.js';
import { record } from './record.js';

export const account = adapt<Account>(record);

export class Loud extends Wrapper<Account> {
  shout(): string {
    return this.name.toUpperCase();
  }
}
