// `forward` puts members into a class of the user's, which other transforms then take apart.
import { describe, expect, test } from 'vitest';
import { buildWith, hosts } from '../../harness/hosts.js';
import { createProject, tsconfig } from '../../harness/project.js';
import { base, leanConfig } from '../../harness/type-chain.js';

const SUPPORT = `export class Support { title = 'a'; pin(reason: string) { return reason + this.title; } }
export const spare = new Support();`;

const PRELUDE = "import { forward } from 'wrapless';\nimport { Support, spare } from './support.js';\n";

/** Prints `1b 2a 3a 4a`. Legacy decorators and standard ones can both take these functions. */
const DECORATED = `${PRELUDE}
const replaced = <C extends new (...args: any[]) => object>(Class: C, ..._: unknown[]) => class extends Class {};
const marked = (..._: unknown[]): void => {};
export interface Preview extends Support {}
@replaced
export class Preview {
  #support = new Support();
  @marked label = '';
  static { forward(this, (self) => self.#support); }
  @marked other() {}
}
interface Shared extends Pick<Support, 'pin'> {}
@replaced
class Shared {
  static support = new Support();
  static { forward(this, () => Shared.support); }
}
interface After extends Pick<Support, 'pin'> {}
class After { @marked other() {} }
forward(After, () => spare);
namespace Inner {
  export const support = new Support();
  export interface Nested { pin(reason: string): Promise<string> }
  export class Nested { static { forward(this, () => support, { async: true }); } }
}
const preview = Object.assign(new Preview(), { title: 'b' });
new Inner.Nested().pin('4').then((last) => console.log(preview.pin('1'), new Shared().pin('2'), new After().pin('3'), last));`;

const INJECTED = `import 'reflect-metadata';
${PRELUDE}import { Container, inject, injectable } from 'inversify';
interface Preview extends Support {}
@injectable()
class Preview {
  @inject('support') private readonly support!: Support;
  static { forward(this, (self) => self.support); }
}
const container = new Container();
container.bind('support').toConstantValue(spare);
container.bind(Preview).toSelf();
console.log(container.get(Preview).pin('injected '));`;

const files = { 'src/support.ts': SUPPORT, 'src/main.ts': DECORATED };
const LEAN = { types: [], lib: ['es2020', 'dom'] };
const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };
const ASSIGNING = { useDefineForClassFields: false };

async function expectToWork(project) {
  expect(project.read('out/main.js')).not.toContain('wrapless');
  expect((await project.run('out/main.js')).trim()).toBe('1b 2a 3a 4a');
}

describe.concurrent('decorators and lowering', () => {
  test.each([
    ['tspc, ES modules', 'standard decorators', {}],
    ['tspc, CommonJS for ES2017', 'legacy decorators for ES2016', { ...LEGACY, target: 'es2016' }],
    ['tspc on TypeScript 5.9', 'standard decorators for ES2020', { target: 'es2020', ...ASSIGNING }],
    ['wrapless build on TypeScript 7', 'standard decorators for ES2020', { target: 'es2020' }],
    ['wrapless build on TypeScript 7', 'legacy decorators', { ...LEGACY, ...ASSIGNING }],
  ])('%s: %s', async (host, _, options) =>
    expectToWork(await buildWith(hosts[host], files, { compilerOptions: { ...LEAN, ...options } })),
  );

  test.each(['legacy', '2023-11'])(
    'Babel, with %s decorators listed first and all of the class lowered',
    async (version) => {
      const lowering = ['class-static-block', 'class-properties', 'private-methods'].map(
        (name) => `@babel/plugin-transform-${name}`,
      );
      const packages = ['@babel/plugin-proposal-decorators', ...lowering];
      const plugins = [
        [packages[0], { version }],
        'wrapless/babel',
        ...lowering,
        '@babel/plugin-transform-modules-commonjs',
      ];
      const config = JSON.stringify({ presets: ['@babel/preset-typescript'], plugins });
      const build = `for (const name of ['main', 'support']) require('fs').writeFileSync('out/' + name + '.js',
      require('@babel/core').transformFileSync('src/' + name + '.ts').code);`;
      const project = createProject(
        { ...files, 'tsconfig.json': tsconfig(LEAN), 'babel.config.json': config, 'out/main.js': '' },
        { typescript: 7, type: 'commonjs', packages },
      );
      await project.run('-e', build);
      await expectToWork(project);
    },
  );

  test.each([true, false])(
    "Inversify's property injection, with useDefineForClassFields: %s",
    async (useDefineForClassFields) => {
      const project = await buildWith(
        hosts['wrapless build on TypeScript 7'],
        { ...files, 'src/main.ts': INJECTED },
        { compilerOptions: { ...LEGACY, useDefineForClassFields }, packages: ['inversify', 'reflect-metadata'] },
      );
      expect((await project.run('out/main.js')).trim()).toBe('injected a');
    },
  );
});

const THROWER = `import { forward } from 'wrapless';
declare const console: { log(text: unknown): void };
const failing = { run() { throw new Error('target'); } };
interface Alone { run(): void }
class Alone {
  static {
    forward(this, () => failing);
  }
}
interface Among { run(): void }
class Among {
  static {
    void 0;
    forward(this, () => failing);
  }
}
interface After { run(): void }
class After {}

forward(After, () => failing);
for (const Class of [Alone, Among, After]) try { new Class().run(); } catch (error) { console.log((error as Error).stack); }`;

test.concurrent.each([
  'tspc, ES modules',
  'Babel 8 on TypeScript 7',
  'wrapless build on TypeScript 7',
  'wrapless/register on TypeScript 7',
])('%s: the frame of a forwarder leads to the call of forward', async (name) => {
  const project = await buildWith(
    hosts[name],
    { 'src/main.ts': THROWER },
    { compilerOptions: { types: [], lib: ['es2020'] } },
  );
  const stacks = (await project.runSource('src/main.ts')).split(/^Error/m).slice(1);
  const lines = stacks.map((stack) =>
    Array.from(stack.matchAll(/main\.ts:(\d+)/g), ([, line]) => Number(line)).slice(0, 3),
  );
  expect(lines).toEqual([7, 14, 20].map((line) => [3, line, 21]));
});

test.concurrent.each(['tspc, ES modules', 'Babel 8 on TypeScript 7', 'wrapless build on TypeScript 7'])(
  '%s: a second build gives the class the member that a distant interface has gained',
  async (name) => {
    const sources = {
      'src/base.ts': base('one'),
      'src/repo.ts': "import type { Base } from './base.js';\nexport interface Repo extends Base {}",
      'src/main.ts': `import { forward } from 'wrapless';
        import type { Repo } from './repo.js';
        declare const console: { log(text: unknown): void };
        interface View extends Repo {}
        class View { static { forward(this, () => ({ one: () => 1, two: () => 2 })); } }
        console.log(Object.getOwnPropertyNames(View.prototype).join());`,
    };
    const host = hosts[name];
    const config = leanConfig({ ...host.compilerOptions?.({}), incremental: true });
    const project = await buildWith(host, { ...sources, 'tsconfig.json': config });
    project.write({ 'src/base.ts': base('one', 'two') });
    await host.build(project, ['src/main.ts'], {});
    expect((await project.runSource('src/main.ts')).trim()).toBe('constructor,one,two');
  },
);
