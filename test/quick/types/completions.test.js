import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProject } from '../../harness/project.js';

const preamble = `
  import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
  import { integer, pgTable } from 'drizzle-orm/pg-core';
  import type OpenAI from 'openai';
  import { instrument, wrap } from 'wrapless';
  const users = pgTable('users', { id: integer() });
  declare const openai: OpenAI;
  declare const database: NodePgDatabase<{ users: typeof users }>;
`;

/** The code with a `|` at the cursor, names that the editor must offer, and one that it must not. */
const cursors = [
  ['instrument(openai, { methods: { | } })', ['chat', 'models'], 'apiKey'],
  ['instrument<OpenAI>(openai, { methods: { chat: { | } } })', ['completions', 'before'], 'models'],
  ['instrument(openai, [{ methods: { chat: { completions: { | } } } }])', ['create', 'parse'], 'chat'],
  ['instrument(openai, { methods: { chat: { completions: { create: { | } } } } })', ['after', 'eachItem'], 'parse'],
  ['instrument(openai, { methods: { models: { retrieve: { after: (_, model) => model.| } } } })', ['owned_by'], 'then'],
  ["instrument(openai, { only: ['|'] })", ['chat', 'models'], 'create'],
  ["wrap(database, { follow: ['|'] })", ['transaction', 'select'], 'chat'],
  ['instrument(database, { methods: { query: { users: { | } } } })', ['findMany', 'findFirst'], 'select'],
  ['instrument(database, { methods: { select: { from: { | } } } })', ['where', 'after'], 'insert'],
  ['instrument(database, { methods: { transaction: { | } } })', ['rollback', 'insert'], 'from'],
];
const source = preamble + cursors.map(([code]) => `${code};\n`).join('');

test('an editor completes the levels and paths of real clients', () => {
  const files = { 'src/a.ts': source.replaceAll('|', '') };
  const project = createProject(files, { packages: ['@types/pg', 'drizzle-orm', 'openai'] });
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(project.path('tsconfig.json'), {}, ts.sys);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => project.dir,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
  });

  for (const [index, { index: marker }] of [...source.matchAll(/\|/g)].entries()) {
    const [code, offered, withheld] = cursors[index];
    const names = service.getCompletionsAtPosition(fileNames[0], marker - index, {})?.entries.map(({ name }) => name);
    expect.soft(names, code).toEqual(expect.arrayContaining(offered));
    expect.soft(names, code).not.toContain(withheld);
  }
});
