// Calls inside generic functions.
import {
  adapt,
  type Behaviour,
  delegate,
  type Hooks,
  instrument,
  intercept,
  type Shape,
  type WrapOptions,
  wrap,
} from 'wrapless';
import { typeOf } from './expect.js';
import type { Client } from './subjects.js';

export function inline<T extends object>(target: T, shape?: Shape<T>): T[] {
  intercept(target, { before: (call) => typeOf(call.path).is<string>() });
  return [
    wrap(target, { shape, around: (_call, next) => next() }),
    wrap<T>(target, { before: (call) => String(call.method) + call.args.length }),
    instrument(target, [{ shape }, { aroundAsync: async (_call, next) => await next() }]),
    delegate(() => target, { shape, after: (call) => call.path }),
    adapt<T>(target, { shape }),
  ];
}

export function handedIn<T extends object>(target: T, hooks: Hooks, some: Behaviour<T>, all: WrapOptions<T>): T[] {
  intercept(target, some);
  return [wrap<T>(target, hooks), wrap(target, some), wrap(target, all), delegate(() => target, some)];
}

export function constrained<T extends Client>(target: T): T[] {
  intercept(target, { methods: { get: { before: ({ args: [key] }) => typeOf(key).is<string>() } } });
  // @ts-expect-error the constraint has no such method
  wrap(target, { methods: { gett: {} } });
  return [
    wrap(target, { only: ['get'], methods: { get: { around: ({ args: [key] }, next) => next([key.trim()]) } } }),
    delegate(() => target, { methods: { load: { after: (_call, text) => typeOf(text).is<string>() } } }),
    instrument(target, {
      methods: { logger: { child: { child: { child: { error: { before: (call) => call.args[0].trim() } } } } } },
    }),
    instrument(target, { methods: { admin: { users: { find: { after: (_call, name) => name.trim() } } } } }),
  ];
}

export function mismatched(client: Client, shape: Shape<Set<string>>): void {
  // @ts-expect-error the shape is another type's
  wrap(client, { shape });
  // @ts-expect-error only the compiler makes one
  wrap(client, { shape: {} });
}
