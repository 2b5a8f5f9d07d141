// What `unwrap` and an open `adapt` give.
import { adapt, unwrap, Wrapper, wrap } from 'wrapless';
import { typeOf } from './expect.js';
import { type Client, client } from './subjects.js';

export class Tags extends Wrapper<Set<string>> {
  label() {
    typeOf(unwrap(this)).is<Set<string>>();
    return 'tags';
  }
}
export class Boxed<V> extends Wrapper<Set<V>> {
  copy(): Set<V> {
    return new Set(unwrap(this));
  }
}
declare const tags: Tags;
typeOf(unwrap(tags)).is<Set<string>>();
typeOf(unwrap<Tags>(wrap(tags))).is<Tags>();
typeOf(unwrap(wrap(client))).is<Client>();
export const opened = <T extends object>(target: T): T => unwrap(wrap(target));
export const made = new Wrapper(client);
export let replaced = new Wrapper(client);
replaced = client;
// @ts-expect-error a primitive is no wrapper
unwrap('text');

const keys = { get: (key: string) => key, _secret: 1 };
typeOf(adapt(keys, { forward: 'all' })).is<typeof keys>();
typeOf(adapt(client, { forward: 'public', bind: true })).is<Client>();
adapt(keys, { forward: 'public' }).get('a');
// @ts-expect-error it is not public
adapt(keys, { forward: 'public' })._secret;
typeOf(adapt<{ other(): void }>(keys, { forward: 'all' })).is<{ other(): void }>();
export const expected: { other(): void } = adapt(keys, { forward: 'all' });
