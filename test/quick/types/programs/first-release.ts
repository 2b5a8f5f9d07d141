// What the types of release 0.1 took, in ways that the later types could easily refuse.
import {
  type Behaviour,
  type Call,
  type CallOf,
  delegate,
  type Hooks,
  intercept,
  type MethodHooks,
  unwrap,
  type WrapOptions,
  Wrapper,
  wrap,
} from 'wrapless';
import { type Client, client } from './subjects.js';

declare const hooks: Hooks;
declare const remote: { read(key: string): Promise<string>; write(key: string): Promise<void> };
declare const options: WrapOptions<Client> | undefined;
declare const settle: 'promises' | 'thenables';
declare const flag: boolean;

// Hooks that suit any object suit any method, and any type of options.
wrap(client, { methods: { get: hooks, load: hooks, select: { ...hooks, after() {} } } });
wrap<Client>(client, { ...hooks, bind: flag, transparent: flag, settle });
intercept(client, { methods: { get: hooks } });
wrap(remote, hooks);
wrap(remote, { ...hooks, methods: { read: hooks } });
export const one: MethodHooks<Client, 'get'> = hooks;
export const some: Behaviour<Client> = hooks;
export const all: WrapOptions<Client> = some;
wrap(client, options);
wrap(client, flag ? hooks : undefined);
wrap(client, flag ? hooks : {});
wrap(client, { methods: { get: one, load: flag ? hooks : undefined } });
delegate(() => client, some);

// Hooks that are declared apart, with their parameters written out.
const passOn = <R>(_call: Call, next: () => R): R => next();
const note = (call: CallOf<Client>) => call.method === 'get' && call.args[0].trim();
const retried = async (_call: Call, next: () => Promise<unknown>) => next();
wrap(client, { around: passOn, before: note, methods: { get: { around: passOn } } });
wrap(remote, { around: retried });
wrap(client, { methods: { get: { around: (_call: unknown, next: (args?: [string]) => string) => next(['a']) } } });
wrap(client, { methods: { get: { before: (call: Call<Client, 'get', [string]>) => call.args[0] } } });
wrap(client, { methods: { select: { after: (_call, query) => query.where('a') } } });
wrap(client, { settle: 'thenables', methods: { load: { after: (_call, text) => text.trim() } } });
export const loose = { before: (call: Call) => call.method, count: 0 };
wrap(client, loose);

class Counting implements Hooks {
  count = 0;
  before() {
    this.count++;
  }
  around<R>(_call: Call, next: () => R): R {
    return next();
  }
}
wrap(client, new Counting());
intercept(client, new Counting());

export class Handing extends Wrapper<Client> {
  constructor(target: Client, given?: WrapOptions<Client>) {
    super(target, given);
  }
  bare(): Client {
    return unwrap(this);
  }
}
export class Generic<V> extends Wrapper<Map<string, V>> {
  constructor(target: Map<string, V>) {
    super(target, { methods: { get: { after: (_call, value) => value } } });
  }
}

// The functions can be passed on, and T can come from where the result goes.
export const made: Client[] = [client].map((each) => wrap(each, hooks));
export const specialised: (target: Client) => Client = wrap;
const instantiated = wrap<Client>;
instantiated(client, hooks);
export const resolved: Client = delegate(() => client);
export const generic = <T extends object>(target: T, given?: WrapOptions<T>): T => wrap(target, given);
export const built = <T extends object>(): Behaviour<T> => ({ before() {}, onWrap: (target) => target });
export const overloaded = wrap(new Map<string, number>(), { methods: { forEach: { before: ({ args }) => args[0] } } });

// T may mention a type parameter.
export function holding<V>(store: { get(key: string): V; load(key: string): Promise<V>; put(value: V): void }): void {
  wrap(store, {
    before: (call) => call.method === 'put' && (call.args[0] satisfies V),
    methods: {
      get: { around: ({ args: [key] }, next) => next([key.trim()]) },
      load: { after: (_call, value): V => value },
      put: { around: ({ args: [value] }, next) => next([value]) },
    },
  });
}
export const lazy = (given?: Behaviour<Client>) => delegate(() => client, given);
