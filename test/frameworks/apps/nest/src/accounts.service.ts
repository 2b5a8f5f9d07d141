import { Injectable } from '@nestjs/common';
import { adapt } from 'wrapless';
import type { Account } from './account.js';
import { record } from './record.js';

@Injectable()
export class Records {
  find(): typeof record {
    return record;
  }
}

@Injectable()
export class AccountsService {
  constructor(private readonly records: Records) {}

  find(): Account {
    return adapt<Account>(this.records.find());
  }
}
