// Hooks in place, beside libraries that look at an object's methods or replace them.
import 'reflect-metadata';
import { Controller, Get, Module, Query, UseGuards } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { newMessagePortRpcSession, RpcTarget } from 'capnweb';
import pino from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { intercept, wrap } from 'wrapless';
import { loadPlugin } from 'wrapless/plugins';
import { modify, variant } from 'wrapless/variant';

class StaffOnly {
  canActivate(context) {
    return context.switchToHttp().getRequest().headers['x-role'] === 'staff';
  }
}

/** What `@Controller(path) class { @Get() @UseGuards(StaffOnly) read(@Query('id') id) }` compiles to. */
function guarded(Class, path) {
  const { prototype } = Class;
  Query('id')(prototype, 'read', 0);
  Reflect.decorate(
    [Get(), UseGuards(StaffOnly)],
    prototype,
    'read',
    Object.getOwnPropertyDescriptor(prototype, 'read'),
  );
  return Reflect.decorate([Controller(path)], Class);
}

test("a Nest controller's guards, routes and parameters hold under every kind of hook", async () => {
  const calls = [];
  const hooks = { before: (call) => calls.push(call.args) };
  const Reports = variant(
    (path, setUp) =>
      guarded(
        class Reports {
          constructor() {
            setUp(this);
          }
          read(id) {
            return `report ${id}`;
          }
        },
        path,
      ),
    { name: (path) => path },
  );
  const controllers = [
    Reports('intercepted', (self) => intercept(self, hooks)),
    Reports('plugged', (self) => loadPlugin(self, { name: 'spy', ...hooks })),
    Reports('modified', () => {}),
    class Derived extends Reports('derived', () => {}) {},
  ];
  for (const Class of controllers.slice(2)) modify(Class, hooks);
  Controller('derived')(controllers[3]);
  const app = await NestFactory.create(Reflect.decorate([Module({ controllers })], class App {}), { logger: false });
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  for (const path of ['intercepted', 'plugged', 'modified', 'derived']) {
    const url = `${await app.getUrl()}/${path}?id=7`;
    const [refused, served] = [await fetch(url), await fetch(url, { headers: { 'x-role': 'staff' } })];
    expect([refused.status, served.status, await served.text(), calls.splice(0)], path).toEqual([
      403,
      200,
      'report 7',
      [['7']],
    ]);
  }
});

test('pino replaces its methods when its level is set, which removes an interception but not a wrapper', () => {
  const seen = [];
  const logger = pino({}, { write() {} });
  const noting = (name) => ({ methods: { info: { before: () => seen.push(name) } } });
  intercept(logger, noting('intercept'));
  const wrapped = wrap(logger, noting('wrap'));
  wrapped.info('first');
  logger.level = 'debug';
  wrapped.info('second');
  expect(seen).toEqual(['wrap', 'intercept', 'wrap']);
});

test("Cap'n Web refuses the own properties that intercept adds, and serves a modified class", async () => {
  const connect = (service) => {
    const { port1, port2 } = new MessageChannel();
    onTestFinished(() => port1.close());
    newMessagePortRpcSession(port1, service);
    return newMessagePortRpcSession(port2);
  };
  class Greeter extends RpcTarget {
    greet(name) {
      return `hi ${name}`;
    }
  }
  const seen = [];
  const hooks = { before: (call) => seen.push(call.method) };
  const intercepted = new Greeter();
  intercept(intercepted, hooks);
  await expect(async () => await connect(intercepted).greet('Ada')).rejects.toThrow(/instance property/);
  modify(Greeter, hooks);
  expect([await connect(new Greeter()).greet('Ada'), seen]).toEqual(['hi Ada', ['greet']]);
});
