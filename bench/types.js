// What the types of hooks add to `tsc`, on the types of large clients.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const compilers = {
  'TypeScript 5.9': 'test/versions/typescript5',
  'TypeScript 6': '.',
  'TypeScript 7': 'test/versions/typescript7',
};

const clients = {
  OpenAI: {
    bare: `import type OpenAI from 'openai';
      declare const client: OpenAI;
      client.chat.completions.create({ model: 'm', messages: [] });`,
    hooked: `instrument(client, {
      only: ['chat.completions.create', 'models'],
      before: (call) => call.path,
      methods: {
        chat: { completions: { create: { after: (_call, result) => 'usage' in result && result.usage } } },
        models: { list: { eachItem: (_call, model) => model.id } },
      },
    });`,
  },
  Drizzle: {
    bare: `import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
      import { integer, pgTable } from 'drizzle-orm/pg-core';
      const users = pgTable('users', { id: integer() });
      declare const client: NodePgDatabase<{ users: typeof users }>;
      client.select().from(users);`,
    hooked: `instrument(client, {
      except: ['transaction.select.from'],
      before: (call) => call.path,
      methods: {
        query: { users: { findMany: { after: (_call, rows) => rows.length } } },
        select: { from: { where: { before: (call) => call.args } } },
        transaction: { rollback: { before: (call) => call.args } },
      },
    });`,
  },
  ioredis: {
    bare: `import type { Redis } from 'ioredis';
      declare const client: Redis;
      client.set('key', 'value');`,
    hooked: `wrap(client, {
      before: (call) => call.method === 'get' && call.args[0],
      methods: { set: { around: ({ args: [key, value] }, next) => next([key, value, 'EX', 60]) } },
    });`,
  },
};

/** The least check time, in seconds. A type error ends the run. */
function checkTime(folder, compiler, code, rounds) {
  writeFileSync(join(folder, 'main.ts'), `import { instrument, wrap } from 'wrapless';\n${code}`);
  const args = [join(root, compiler, 'node_modules/typescript/bin/tsc'), '-p', folder, '--extendedDiagnostics'];
  const once = () => Number(/Check time:\s*([\d.]+)s/.exec(execFileSync(process.execPath, args).toString())[1]);
  return Math.min(...Array.from({ length: rounds }, once));
}

/** The rows of a table. */
export function measureTypes(rounds) {
  // Inside the checkout, `wrapless` resolves to the build and the clients to the development dependencies.
  const folder = join(root, 'dist', 'bench-types');
  const compilerOptions = { module: 'nodenext', strict: true, skipLibCheck: true, noEmit: true, types: ['node'] };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  try {
    const rows = Object.entries(clients).map(([name, { bare, hooked }]) => [
      name,
      ...Object.values(compilers).map((compiler) => {
        const before = checkTime(folder, compiler, bare, rounds);
        const added = checkTime(folder, compiler, bare + hooked, rounds) - before;
        return `${before.toFixed(2)} + ${added.toFixed(2)}`;
      }),
    ]);
    return [['Client', ...Object.keys(compilers)], ...rows];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
