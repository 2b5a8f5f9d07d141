import { beforeAll, describe, expect, test } from 'vitest';
import { bundlers } from '../../harness/bundler-hosts.js';
import { tsconfig } from '../../harness/project.js';
import { createApp } from './app.js';

/** Exports whether its call was compiled: only then is a wrapper cut down to T. */
const probe = (rest = '') => `import { wrap } from 'wrapless';
  import type { One } from '#types';
  const target = { one: () => 1, extra: 2 };
  export const isCompiled = !('extra' in wrap<One>(target));
  ${rest}`;

const files = {
  // Only the tsconfig that the option names knows the alias.
  'config/types.json': tsconfig(
    { rootDir: '..', jsx: 'react', module: 'preserve', paths: { '#types': ['../src/types.ts'] } },
    { include: ['../src'] },
  ),
  'tsconfig.json': tsconfig({ jsx: 'react', module: 'preserve' }),
  'src/types.ts': 'export interface One { one(): number }',
  'src/view.tsx': probe('export const view = (React: any) => <b>{target.extra}</b>;'),
  'src/modern.mts': probe(),
  'src/classic.cts': probe(),
  'src/queried.ts': probe('export const cast = <number>target.extra;'),
  'src/kinds.ts': `
    import { isCompiled as tsx } from './view.tsx';
    import { isCompiled as mts } from './modern.mts';
    import { isCompiled as cts } from './classic.cts';
    import { isCompiled as query } from './queried.ts?v=1';
    console.log(JSON.stringify({ tsx, mts, cts, query }));`,
  'src/throws.ts': `import { wrap } from 'wrapless';
    interface Job {
      run(fail: boolean): void;
    }
    const job = wrap<Job>({ run() { throw new Error('target'); } }, {
      before({ args }) {
        if (args[0]) throw new Error('hook');
      },
    });
    for (const fail of [false, true]) {
      try {
        job.run(fail);
      } catch (error) {
        console.log((error as Error).stack);
      }
    }`,
  'src/refused.ts': `import { adapt } from 'wrapless';
    export const view = adapt<{ lenght: number }>({ length: 1 } as { length: number });`,
};

/** Rolldown, and so Vite, takes only CommonJS in a `.cts` file. */
const commonJs = {
  'src/classic.cts': `import wrapless = require('wrapless');
    type One = import('#types').One;
    const target = { one: () => 1, extra: 2 };
    export = { isCompiled: !('extra' in wrapless.wrap<One>(target)) };`,
};
const LOAD_QUERIES =
  "{ plugins: [{ load: (id) => (id.includes('?') ? { code: readFileSync(id.split('?')[0], 'utf8'), moduleType: 'ts' } : null) }] }";

/** What a bundler needs for these files with or without wrapless. */
const NEEDS = {
  Vite: { files: commonJs },
  Rollup: { config: LOAD_QUERIES },
  Rolldown: { files: commonJs, config: LOAD_QUERIES },
  // Its Babel has no preset for JSX.
  webpack: { files: { 'src/view.tsx': probe() } },
};

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  let app;
  let found;
  beforeAll(async () => {
    app = createApp(bundler, { ...files, ...NEEDS[bundler]?.files }, { name: 'my app' });
    found = await app.script(`
      import { readFileSync } from 'node:fs';
      const settings = { options: { tsconfig: 'config/types.json' }, config: ${NEEDS[bundler]?.config} };
      const refused = await failureOf({ ...settings, input: { refused: 'src/refused.ts' } });
      await build({ ...settings, input: { kinds: 'src/kinds.ts', throws: 'src/throws.ts' } });
      report({ refused });`);
  });

  test('compiles .tsx, .mts, .cts and an import with a query, by a relative tsconfig', async () => {
    expect(JSON.parse(await app.run('out/kinds.js'))).toEqual({ tsx: true, mts: true, cts: true, query: true });
  });

  test("maps an error from a target or a hook to the user's line", async () => {
    const stacks = await app.run('--enable-source-maps', 'out/throws.js');
    expect(stacks).toMatch(/Error: target\n.*src.throws\.ts:5:43\)?\n/);
    expect(stacks).toMatch(/Error: hook\n.*src.throws\.ts:7:28\)?\n/);
    expect(stacks.match(/throws\.ts:12:/g)).toHaveLength(2);
  });

  test('fails with the place, the cause and the mend', () => {
    expect(found.refused).toMatch(/src.refused\.ts:2:25 - error WL1003: .* no member 'lenght'\. Did you mean 'length'/);
  });

  test('ends its checker after a build, failed or not', () => {
    expect(found.checkers).toEqual({ started: 2, running: 0 });
  });
});
