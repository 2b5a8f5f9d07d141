import { Injectable } from '@nestjs/common';
import { adapt, forward } from 'wrapless';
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

export interface AccountsFacade extends Pick<AccountsService, 'find'> {}
@Injectable()
export class AccountsFacade {
  constructor(private readonly accounts: AccountsService) {}

  static {
    forward(this, (self) => self.accounts);
  }
}
