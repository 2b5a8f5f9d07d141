import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { beforeAll, beforeEach, expect, onTestFailed, onTestFinished } from 'vitest';
import { environmentOf } from './environment.js';
import { install } from './install.js';
import { sources, unpacked, work } from './places.js';

/** What each app shows of `record` through `adapt<Account>`, before and after `app.removeEmail()`. */
export const BEFORE = '{"email":"ada@example.com","name":"Ada"}';
export const AFTER = '{"name":"Ada"}';

const accountWithoutEmail = readFileSync(join(sources, 'seed', 'account.ts'), 'utf8').replace(/.*email.*\n/, '');

const remove = (path) => rmSync(path, { recursive: true, force: true, maxRetries: 5 });

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

class App {
  constructor(name) {
    this.from = join(sources, 'apps', name);
    this.dir = join(work, name);
    this.environment = environmentOf(this.dir);
  }

  path(...parts) {
    return join(this.dir, ...parts);
  }

  read(file) {
    return readFileSync(this.path(file), 'utf8');
  }

  write(files) {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), text);
    }
  }

  edit(file, from, to) {
    expect(this.read(file)).toMatch(from);
    this.write({ [file]: this.read(file).replace(from, to) });
  }

  /** Edits a file that the call sites import only as a type. */
  removeEmail(file = 'src/account.ts') {
    this.write({ [file]: accountWithoutEmail });
  }

  /** Saves a file again and again, for a watcher that gives no sign of when it has started to watch. */
  async saveUntil(file, text, hasTakenEffect) {
    let savedAt = 0;
    let count = 0;
    const attempt = async () => {
      if (await hasTakenEffect()) return true;
      // Each wait is longer than the last, so that a slow rebuild gets to its end.
      if (Date.now() - savedAt < count * 3000) return false;
      this.write({ [file]: text(++count) });
      savedAt = Date.now();
      return false;
    };
    await expect.poll(attempt).toBe(true);
  }

  /** A page misses the edits from before it has subscribed. This marks a file's first `<p` until the page shows it. */
  async awaitHotUpdates(page, file) {
    const text = this.read(file);
    const marked = (count) => text.replace(/<p\b/, `<p data-edit="${count}"`);
    await this.saveUntil(file, marked, () =>
      page
        .locator('[data-edit]')
        .count()
        .catch(() => 0),
    );
  }

  removeEmailUntil(hasTakenEffect) {
    return this.saveUntil('src/account.ts', () => accountWithoutEmail, hasTakenEffect);
  }

  /** Makes `typescript` the installed package of this name. */
  useTypeScript(name) {
    remove(this.path('node_modules/typescript'));
    symlinkSync(this.path('node_modules', name), this.path('node_modules/typescript'));
  }

  /** A copy and not a link, as after an install: Turbopack and Metro look at nothing outside the project. */
  addPackage(name) {
    remove(this.path('node_modules', name));
    cpSync(unpacked(name), this.path('node_modules', name), { recursive: true });
  }

  /** What npm does for the `bin` of a package. */
  linkCommand() {
    const { bin } = JSON.parse(this.read('node_modules/wrapless/package.json'));
    remove(this.path('node_modules/.bin/wrapless'));
    symlinkSync(this.path('node_modules/wrapless', bin.wrapless), this.path('node_modules/.bin/wrapless'));
  }

  /** Puts back the app's own files, and leaves no output and no cache. */
  reset() {
    for (const name of readdirSync(this.dir)) if (name !== 'node_modules') remove(this.path(name));
    for (const name of ['.cache', '.vite']) remove(this.path('node_modules', name));
    cpSync(join(sources, 'seed'), this.path('src'), { recursive: true });
    cpSync(this.from, this.dir, { recursive: true });
    for (const folder of [this.environment.HOME, this.environment.TMPDIR]) {
      remove(folder);
      mkdirSync(folder);
    }
  }

  /** Starts a shell command, which ends with the test at the latest. `output` grows as it prints. */
  start(command, variables = {}) {
    const env = { ...this.environment, ...variables };
    const child = spawn(command, { cwd: this.dir, env, shell: true, detached: true, stdio: ['pipe', 'pipe', 'pipe'] });
    const running = { stdout: '', output: '', ended: once(child, 'close').then(([code, signal]) => code ?? signal) };
    child.stdout.on('data', (data) => (running.stdout += data));
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (running.output += data));
    onTestFinished(async () => {
      try {
        // The whole group, since a dev server has workers.
        process.kill(-child.pid, 'SIGKILL');
      } catch {
        // It has ended.
      }
      await running.ended;
    });
    onTestFailed(() => console.log(`$ ${command}\n${running.output}`));
    this.latest = running;
    return running;
  }

  /** Resolves to what the command printed on stdout, if it succeeds. */
  async run(command, variables) {
    const running = this.start(command, variables);
    expect(await running.ended, command).toBe(0);
    return running.stdout.trim();
  }

  /** Resolves to all that the command printed, if it fails. */
  async fail(command, variables) {
    const running = this.start(command, variables);
    expect(await running.ended, command).not.toBe(0);
    return running.output;
  }

  /** Starts a server on `$PORT`, and resolves to its address once it answers. */
  async serve(command, path = '/') {
    const port = await freePort();
    this.start(command, { PORT: String(port) });
    const url = `http://127.0.0.1:${port}${path}`;
    await expect.poll(() => fetch(url).then(({ status }) => status)).toBeTypeOf('number');
    return url;
  }

  /** `show` builds and runs the app. Its second call finds whatever the first has cached. */
  async expectToFollowType(show, file) {
    expect(await show()).toContain(BEFORE);
    this.removeEmail(file);
    const shown = await show();
    expect(shown).toContain(AFTER);
    expect(shown).not.toContain(BEFORE);
  }
}

/** The app in `apps/<name>` with the packed wrapless installed, as new for each test of the file. */
export function useApp(name) {
  const app = new App(name);
  beforeAll(() => {
    install(app.from, app.dir);
    app.addPackage('wrapless');
    app.linkCommand();
  });
  beforeEach(() => app.reset());
  return app;
}
