import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../harness/chromium.js';

async function newPage() {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  return browser.newPage();
}

/** Opens a page in headless Chromium, until the test ends. */
export async function openPage(url) {
  const page = await newPage();
  await page.goto(url, { timeout: 120_000 });
  return page;
}

/** The same for a built site, which needs no server. */
export async function openFolder(folder) {
  const page = await newPage();
  await page.route('**', (route) =>
    route.fulfill({ path: join(folder, new URL(route.request().url()).pathname) }).catch(() => route.abort()),
  );
  await page.goto('http://127.0.0.1/index.html');
  return page;
}

/** Waits until an element has this text. The page may reload meanwhile. */
export const expectText = (page, selector, text) =>
  expect.poll(() => page.textContent(selector, { timeout: 2000 })).toBe(text);
