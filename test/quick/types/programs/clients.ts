// Hooks on the types of real clients.
import type { S3Client } from '@aws-sdk/client-s3';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { Redis } from 'ioredis';
import type OpenAI from 'openai';
import type { Pool, QueryResult } from 'pg';
import { instrument, wrap } from 'wrapless';
import { timed } from 'wrapless/hooks';
import { typeOf } from './expect.js';

declare const openai: OpenAI;
instrument(openai, {
  only: ['chat.completions.create', 'models', 'files.list.getNextPage'],
  methods: {
    chat: {
      completions: {
        create: {
          around: ({ args: [body, options] }, next) => next([{ ...body, model: 'small' }, options]),
          after: (_call, result) => 'usage' in result && typeOf(result.usage?.total_tokens).is<number | undefined>(),
          eachItem: (_call, chunk) => typeOf(chunk).is<OpenAI.ChatCompletionChunk>(),
        },
      },
    },
    models: { list: { eachItem: (_call, model) => typeOf(model).is<OpenAI.Model>() } },
  },
});
// @ts-expect-error no such method
instrument(openai, { methods: { chat: { completions: { creat: {} } } } });
// @ts-expect-error no such path
instrument(openai, { except: ['chat.completion.create'] });

const users = pgTable('users', { id: integer().primaryKey(), name: text().notNull() });
declare const database: NodePgDatabase<{ users: typeof users }>;
instrument(database, {
  except: ['transaction.select.from', 'query.users.findFirst'],
  methods: {
    query: { users: { findMany: { after: (_call, rows) => typeOf(rows.length).is<number>() } } },
    select: { from: { before: (call) => call.args[0], where: { before: (call) => call.args[0] } } },
    insert: { values: { error: (call) => call.path } },
    transaction: { transaction: { rollback: { before: ({ args }) => typeOf(args).is<readonly []>() } } },
  },
});
// @ts-expect-error no such table
instrument(database, { methods: { query: { posts: {} } } });

declare const pool: Pool;
instrument(pool, {
  methods: {
    query: {
      before: ({ args: [query] }) => typeof query === 'string' && query.trim(),
      after: (_call, result) => result && 'rowCount' in result && typeOf(result.rowCount).is<number | null>(),
      aroundAsync: async (_call, next): Promise<QueryResult> => await next(),
    },
    connect: { query: { before: ({ args: [query] }) => typeof query === 'string' && query.trim() } },
  },
});

declare const s3: S3Client;
instrument(s3, {
  methods: {
    send: {
      before: ({ args: [command] }) => 'Bucket' in command.input && command.input.Bucket?.trim(),
      after: (_call, output) => output && typeOf(output.$metadata.httpStatusCode).is<number | undefined>(),
    },
  },
});

declare const redis: Redis;
wrap(redis, {
  transparent: true,
  before: (call) => call.method === 'get' && typeOf(call.args[0]).is<string | Buffer>(),
  methods: {
    set: {
      around: ({ args: [key, value] }, next) => (key === 'keep' ? next([key, value]) : next([key, value, 'EX', 60])),
      after: (_call, reply) => typeOf(reply).is<string | null>(),
    },
  },
});

// A member whose type is read from `this`, beside a set that is no literal.
interface SelfTyped {
  (text: string): Promise<number>;
  CLOSE: object;
  END: this['CLOSE'];
}
declare const selfTyped: SelfTyped;
export const reporting = timed(() => {});
instrument(selfTyped, [reporting, { operations: true }]);
