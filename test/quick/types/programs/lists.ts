// Lists of sets, and the paths under `only` and `except`.
import {
  type Behaviour,
  delegate,
  type HookList,
  type Hooks,
  type InstrumentOptions,
  instrument,
  intercept,
  type WrapOptions,
  Wrapper,
  wrap,
} from 'wrapless';
import { type Client, client } from './subjects.js';

declare const hooks: Hooks;
declare const several: Hooks[];
declare const list: HookList;
declare const behaviour: Behaviour<Client>;
declare const options: WrapOptions<Client>;
declare const deep: InstrumentOptions<Client>;
declare const verbose: boolean;
declare const names: string[];

wrap(client, [hooks, verbose && behaviour, undefined, options, { bind: true }]);
wrap<Client>(client, [...several, { only: names }]);
wrap(client, deep);
instrument(client, [deep, hooks]);
instrument(client, list);
intercept(client, [hooks, behaviour]);
delegate(() => client, [hooks, behaviour, { transparent: true }]);
new Wrapper(client, several);
// @ts-expect-error a list holds sets
wrap(client, [true]);
// @ts-expect-error no such hook
wrap(client, [hooks, { befor() {} }]);

instrument(client, [
  hooks,
  { only: ['get', 'admin', 'admin.users.client.admin.users.find', 'connect.query', 'transaction.query'] },
  { except: ['request', 'request.head', 'logger.child.child.error', '[Symbol.iterator]'] },
]);
instrument(client.request, { only: ['()', 'head'] });
instrument(JSON.parse('{}') as Record<string, any>, { only: ['any.path.at.all'] });
// @ts-expect-error no such name
wrap(client, { only: ['get', 'gett'] });
// @ts-expect-error no such name, where T is written out
wrap<Client>(client, { except: ['gett'] });
// @ts-expect-error no such name further down
instrument(client, [hooks, { only: ['admin.users.fnd'] }]);
// @ts-expect-error nor in a result
instrument(client, { except: ['connect.get'], before: (call) => call.path });
// @ts-expect-error nor for `intercept`
intercept(client, { only: ['gett'] });

// An entry under `methods` takes a list too.
wrap(client, { methods: { get: [verbose && hooks, { before: ({ args: [key] }) => key.trim() }] } });
instrument(client, { methods: { admin: [hooks], connect: { query: [hooks, undefined] } } });
intercept(client, { methods: { get: [hooks, hooks] } });
// @ts-expect-error `get` takes a string
wrap(client, { methods: { get: [hooks, { around: (_call, next) => next([1]) }] } });
