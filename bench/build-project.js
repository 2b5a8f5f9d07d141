// The project that bench/build.js builds.
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const BABEL = ['@babel/core', '@babel/preset-typescript', '@babel/plugin-transform-modules-commonjs'];

const model = (id) => `import type { Entity, Store } from '../base.js';

export interface Row${id} extends Entity {
  title: string;
  tags: readonly string[];
  score${id}: number;
}

export interface Repo${id} extends Store<Row${id}> {
  readonly name: string;
  findByTag${id}(tag: string, limit?: number): Promise<Row${id}[]>;
  rename${id}(id: string, title: string): Promise<void>;
  count(): number;
}
`;

const logic = (id, name, next) => `import type { Row${id} } from './model.js';
${next ? `import { ${next} } from './${next}.js';` : ''}

export function ${name}(rows: readonly Row${id}[]): Map<string, number> {
  const totals = ${next ? `${next}(rows)` : 'new Map<string, number>()'};
  for (const { tags, score${id}: score } of rows) {
    for (const tag of tags) totals.set(tag, (totals.get(tag) ?? 0) + score);
  }
  return totals;
}

export class Report${id} {
  readonly #rows: Row${id}[] = [];
  constructor(private readonly limit = 10) {}
  add(row: Row${id}): this {
    this.#rows.push(row);
    return this;
  }
  async lines(load: (id: string) => Promise<string | undefined>): Promise<string[]> {
    const best = this.#rows.filter((row) => row.tags.length > 0).sort((a, b) => b.score${id} - a.score${id});
    return Promise.all(best.slice(0, this.limit).map(async ({ id, title }) => \`\${title}: \${(await load(id)) ?? '?'}\`));
  }
}
`;

const CALLS = [
  (id) => ['wrap', `wrap<Repo${id}>(repo, { before: (call) => log(call.args) })`],
  (id) => ['wrap', `wrap<Repo${id}>(repo)`],
  (id) => ['adapt', `adapt<Pick<Repo${id}, 'get' | 'count' | 'findByTag${id}'>>(repo)`],
];

function service(id, hasCallSite) {
  const [api, call] = CALLS[id % CALLS.length](id);
  return `${hasCallSite ? `import { ${api} } from 'wrapless';` : ''}
import type { Repo${id} } from './model.js';
import { summarise } from './summarise.js';

export function service${id}(repo: Repo${id}, log: (args: unknown) => void) {
  const view = ${hasCallSite ? call : 'repo'};
  return async (tag: string) => log(summarise(await view.findByTag${id}(tag)));
}
`;
}

export const baseTypes = (extra = '') => `export interface Entity { id: string }
export interface Store<R extends Entity> {
  get(id: string): Promise<R | undefined>;
  put(row: R): Promise<void>;
  remove(id: string): Promise<boolean>;
  list(offset: number, limit: number): Promise<R[]>;
  ${extra}
}
`;

function install(dir, typescript) {
  const link = (from, name) => {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(from, 'node_modules', name)), join(dir, 'node_modules', name), 'junction');
  };
  for (const part of ['dist', 'package.json'])
    cpSync(join(root, part), join(dir, 'node_modules', 'wrapless', part), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of [...Object.keys(dependencies), ...BABEL, 'vite', 'ts-patch', 'tsx', '@types/node'])
    link(root, name);
  link(typescript === 7 ? join(root, 'test', 'versions', 'typescript7') : root, 'typescript');
}

/** Writes `features` folders of five files. In each, one file has a call site over an interface of its own. */
export function writeProject(dir, { features, typescript, hasCallSites = true, isLean = false }) {
  const compilerOptions = {
    target: 'es2022',
    lib: [isLean ? 'es2015' : 'es2022'],
    module: 'nodenext',
    types: isLean ? [] : ['node'],
    strict: true,
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'out',
  };
  const ids = Array.from({ length: features }, (_, id) => id);
  const files = {
    'package.json': JSON.stringify({ private: true, type: 'module' }),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'tsconfig.with.json': JSON.stringify({
      extends: './tsconfig.json',
      compilerOptions: { plugins: [{ transform: 'wrapless/transformer', fallback: 'error' }] },
    }),
    'tsconfig.incremental.json': JSON.stringify({ extends: './tsconfig.json', compilerOptions: { incremental: true } }),
    'src/base.ts': baseTypes(),
    'src/main.ts': ids.map((id) => `export * from './f${id}/service.js';\n`).join(''),
  };
  for (const id of ids) {
    files[`src/f${id}/model.ts`] = model(id);
    files[`src/f${id}/summarise.ts`] = logic(id, 'summarise', 'rank');
    files[`src/f${id}/rank.ts`] = logic(id, 'rank', 'tally');
    files[`src/f${id}/tally.ts`] = logic(id, 'tally');
    files[`src/f${id}/service.ts`] = service(id, hasCallSites);
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  install(dir, typescript);
  return dir;
}
