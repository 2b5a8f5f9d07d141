import { readdirSync, readFileSync } from 'node:fs';
import { bundlers } from '../../harness/bundler-hosts.js';
import { createProject } from '../../harness/project.js';

const folder = new URL('scripts/', import.meta.url);
const scripts = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder))]));

/** A call site whose members come from two type-only imports away, through a barrel. */
export const chain = {
  'src/main.ts': `import { wrap } from 'wrapless';
    import type { Service } from './barrel.js';
    export const service = wrap<Service>({} as Service);
    console.log(service);`,
  'src/barrel.ts': "export type * from './service.js';",
  'src/service.ts': "import type { Base } from './base.js';\nexport interface Service extends Base { own(): void }",
  'src/base.ts': 'export interface Base { first(): void }',
};

/** A project on TypeScript 7 with a bundler and the scripts. `findings` runs one and gives what it reported. */
export function createApp(bundler, files, { packages = [], ...settings } = {}) {
  const { driver, packages: own } = bundlers[bundler];
  const project = createProject(
    { ...scripts, 'bundler.mjs': driver, ...files },
    { typescript: 7, packages: [...own, ...packages], ...settings },
  );
  async function findings(...args) {
    return JSON.parse((await project.run(...args)).trim().split('\n').at(-1));
  }
  /** Runs statements that have `build`, `report` and `failureOf` in scope. */
  function script(body) {
    project.write({
      'script.mjs': `
        import { build } from './bundler.mjs';
        import { report } from './checkers.mjs';
        const failureOf = (settings) => Promise.resolve(settings).then(build).then(() => 'It was built.', (error) => error.message);
        ${body}`,
    });
    return findings('script.mjs');
  }
  return Object.assign(project, { findings, script });
}
