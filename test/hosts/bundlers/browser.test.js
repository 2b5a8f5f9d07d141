import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { executablePath, launchChromium } from '../../harness/chromium.js';
import { createProject } from '../../harness/project.js';

const config = (include, more) =>
  JSON.stringify({
    compilerOptions: {
      target: 'es2023',
      module: 'esnext',
      moduleResolution: 'bundler',
      allowImportingTsExtensions: true,
      verbatimModuleSyntax: true,
      erasableSyntaxOnly: true,
      moduleDetection: 'force',
      skipLibCheck: true,
      strict: true,
      noEmit: true,
      ...more,
    },
    include,
  });

/** The layout of `npm create vite`. Only the referenced tsconfig knows the DOM and the alias. */
const template = {
  'tsconfig.json': JSON.stringify({
    files: [],
    references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
  }),
  'tsconfig.node.json': config(['vite.config.ts'], { lib: ['es2023'], types: ['node'] }),
  'tsconfig.app.json': config(['src'], {
    lib: ['es2023', 'dom'],
    types: ['vite/client'],
    paths: { '@/*': ['./src/*'] },
  }),
  'vite.config.ts': `import { defineConfig } from 'vite';
    import wrapless from 'wrapless/vite';
    export default defineConfig({ plugins: [wrapless({ fallback: 'error' })] });`,
  'index.html': '<button>Count</button><output></output><script type="module" src="/src/main.ts"></script>',
  'src/store.ts': "export type Store = Pick<Storage, 'getItem' | 'setItem'>;",
  'src/main.ts': `import { adapt, wrap } from 'wrapless';
    import type { Store } from '@/store.ts';
    const calls: string[] = [];
    const button = wrap<HTMLButtonElement>(document.querySelector('button')!, {
      before: ({ method }) => void calls.push(String(method)),
    });
    const output = wrap<HTMLOutputElement>(document.querySelector('output')!);
    const store = adapt<Store>(localStorage);
    function canEvaluate() {
      try {
        return new Function('return true')();
      } catch {
        return false;
      }
    }
    const evaluates = canEvaluate();
    button.addEventListener('click', () => {
      store.setItem('label', button.textContent ?? '');
      button.setAttribute('disabled', '');
      output.value = JSON.stringify({
        calls,
        label: store.getItem('label'),
        disabled: button.disabled,
        canClear: 'clear' in store,
        evaluates,
      });
    });`,
};

let app;
beforeAll(async () => {
  app = createProject(template, { typescript: 7, packages: ['vite'] });
  await app.run('node_modules/vite/bin/vite.js', 'build', '--manifest');
});

test('the Vite template builds, its types found through `references`', () => {
  const { file } = JSON.parse(app.read('dist/.vite/manifest.json'))['index.html'];
  expect(app.read(join('dist', file))).toContain('checkValidity(');
});

test('wrapped DOM objects work in Chromium under a policy without unsafe-eval', async ({ skip, onTestFinished }) => {
  if (!executablePath) {
    process.stderr.write('Skipped the browser test: there is no Chromium on PATH.\n');
    skip('there is no Chromium on PATH');
  }
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  // Every request is answered from `dist`, so none leaves the browser.
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    const path = app.path('dist', extname(pathname) ? pathname : 'index.html');
    const headers = { 'content-security-policy': "default-src 'self'" };
    return existsSync(path) ? route.fulfill({ path, headers }) : route.abort();
  });
  await page.goto('http://localhost/');
  expect(errors).toEqual([]);
  await page.click('button');
  expect(JSON.parse(await page.textContent('output'))).toEqual({
    calls: ['addEventListener', 'setAttribute'],
    label: 'Count',
    disabled: true,
    canClear: false,
    evaluates: false,
  });
});
