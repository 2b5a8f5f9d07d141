import { AsyncLocalStorage } from 'node:async_hooks';
import type { PGlite, Transaction } from '@electric-sql/pglite';
import { defineHooks } from 'wrapless';

const transactions = new AsyncLocalStorage<Transaction>();

/** Sends each query through the caller's transaction, if it has one. */
export class Database {
  constructor(readonly client: PGlite) {}

  async query<Row>(sql: string, ...values: unknown[]): Promise<Row[]> {
    return (await (transactions.getStore() ?? this.client).query<Row>(sql, values)).rows;
  }
}

/** Runs each async method in a transaction, or in the one that its caller has begun. */
export const transactional = (database: Database) =>
  defineHooks({
    aroundAsync: (_call, next) =>
      transactions.getStore() ? next() : database.client.transaction((begun) => transactions.run(begun, next)),
  });
