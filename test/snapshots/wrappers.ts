import { delegate, type Hooks, Wrapper, wrap } from 'wrapless';

interface Store {
  size: number;
  get(key: string): string | undefined;
  set(key: string, value: string): this;
  onChange?: (key: string) => void;
}

export const plain = (store: Store) => wrap<Store>(store);

export const inline = (store: Store) =>
  wrap<Pick<Store, 'get' | 'set'>>(store, {
    before: (call) => console.log(call.method),
    methods: {
      get: {
        around: ({ args: [key] }, next) => next([key.trim()]),
        after: (_call, value) => console.log(value),
      },
    },
  });

export const general = (store: Store, hooks: Hooks) => wrap<Pick<Store, 'get'>>(store, hooks);

export const live = (current: () => Store) => delegate<Pick<Store, 'get' | 'size'>>(current);

export class Shouting extends Wrapper<Pick<Store, 'get'>> {
  override get(key: string) {
    return super.get(key)?.toUpperCase();
  }
}
