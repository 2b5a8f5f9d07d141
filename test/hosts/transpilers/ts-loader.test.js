import { expect, test } from 'vitest';
import { createProject } from '../../harness/project.js';
import { base, chain, namesIn, watch } from '../../harness/type-chain.js';

// webpack escapes a `#` in a path.
test.each([
  [false, 'app'],
  [true, 'c#'],
])(
  'ts-loader follows a distant type in watch mode, with transpileOnly: %s, in the folder %s',
  async (transpileOnly, name) => {
    const project = createProject(
      {
        ...chain(),
        'watch.cjs': `
        const wrapless = require('wrapless/transformer').tsLoader({ fallback: 'error' });
        const options = { transpileOnly: ${transpileOnly}, getCustomTransformers: wrapless.getCustomTransformers };
        require('webpack')({
          mode: 'development',
          devtool: false,
          entry: './src/main.ts',
          output: { path: __dirname + '/out', filename: 'main.cjs', library: { type: 'commonjs2' } },
          externals: { 'wrapless/helpers': 'commonjs wrapless/helpers' },
          module: { rules: [{ test: /\\.ts$/, loader: 'ts-loader', options }] },
          plugins: [wrapless],
        }).watch({}, (error, stats) => console.log(error ?? stats.toString('errors-only'), 'Built.'));`,
      },
      { name, type: 'commonjs', packages: ['webpack', 'ts-loader'] },
    );
    const next = watch(project, /Built\./, 'watch.cjs');
    expect((await next()).trim()).toBe('Built.');
    expect(await namesIn(project, 'out/main.cjs')).toBe('one');
    project.write({ 'src/types/base.ts': base('one', 'two') });
    // webpack builds again for files that are as young as these, whether or not they changed.
    do await next();
    while ((await namesIn(project, 'out/main.cjs')) !== 'one,two');
  },
);
