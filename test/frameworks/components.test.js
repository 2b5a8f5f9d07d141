import { SourceMap } from 'node:module';
import { describe, expect, test } from 'vitest';
import { AFTER, BEFORE, useApp } from './harness/app.js';
import { expectText, openFolder, openPage } from './harness/browser.js';

/** Each counter's hook sees its own state, and the two share one class. */
async function expectCountersToWork(page) {
  await page.click('#second');
  await expectText(page, '#second', '1 of 1');
  await expectText(page, '#first', '0 of 1');
}

/** The file and the line that a map gives for the `throw` in a counter. */
function placeOfThrow(code, map) {
  const lines = code.slice(0, code.indexOf('Thrown on purpose')).split('\n');
  const { originalSource, originalLine } = new SourceMap(JSON.parse(map)).findEntry(
    lines.length - 1,
    lines.at(-1).length,
  );
  return `${originalSource.split('/').at(-1)}:${originalLine + 1}`;
}

describe.each(['vue', 'svelte'])('%s', (name) => {
  const app = useApp(name);
  const counter = `Counter.${name}`;

  test('a build follows the type, with a map to the component', async () => {
    for (const text of [BEFORE, AFTER]) {
      if (text === AFTER) app.removeEmail();
      await app.run('vite build --manifest');
      const page = await openFolder(app.path('dist'));
      await expectText(page, '#account', text);
      await expectCountersToWork(page);
    }
    const { file } = JSON.parse(app.read('dist/.vite/manifest.json'))['index.html'];
    const map = app.read(`dist/${file}.map`);
    expect(placeOfThrow(app.read(`dist/${file}`), map)).toBe(`${counter}:15`);
    expect(await app.run('wrapless check')).toMatch(/App.\w+:.*compiled[\s\S]* 0 left to the runtime, 0 refused/);
  });

  test.runIf(name === 'svelte')('a wrapper in a module with runes stays reactive, and gets no warning', async () => {
    await app.run('vite build');
    const page = await openFolder(app.path('dist'));
    await page.click('#visits');
    await expectText(page, '#visits', '1');
  });

  test('the dev server follows the type by hot updates, with a map to the component', async () => {
    const url = await app.serve('vite --host 127.0.0.1 --port $PORT');
    const page = await openPage(url);
    await expectText(page, '#account', BEFORE);
    await expectCountersToWork(page);
    await page.evaluate('window.isSamePage = true');

    const account = app.read('src/account.ts');
    await app.awaitHotUpdates(page, `src/App.${name}`);
    await expectText(page, '#account', BEFORE);
    app.removeEmail();
    await expectText(page, '#account', AFTER);
    app.write({ 'src/account.ts': account });
    await expectText(page, '#account', BEFORE);
    app.edit(`src/App.${name}`, '<Account>', "<Pick<Account, 'name'>>");
    await expectText(page, '#account', AFTER);
    expect(await page.evaluate('window.isSamePage')).toBe(true);

    const code = await (await fetch(`${url}src/${counter}`)).text();
    const [, map] = /sourceMappingURL=data:.*base64,(.*)/.exec(code);
    expect(placeOfThrow(code, Buffer.from(map, 'base64').toString())).toBe(`${counter}:15`);
  });
});
