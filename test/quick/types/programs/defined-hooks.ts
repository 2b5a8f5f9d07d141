// The result of `defineHooks` keeps which hooks there are, and can be written to a declaration file.
import { type DefinedHooks, defineHooks, type HookList, type Hooks, instrument, wrap } from 'wrapless';
import { typeOf } from './expect.js';

export interface Store {
  get(key: string): number;
  load(key: string): Promise<string>;
}
declare const store: Store;

export const logging = defineHooks({ before: (call) => typeOf(call.path).is<string>(), except: ['get'] });
export const retrying = (times: number) =>
  defineHooks({ aroundAsync: (_call, next) => (times ? next().catch(() => next()) : next()) });
export const auditing = defineHooks<Store>({
  methods: { get: { after: (_call, result) => typeOf(result).is<number>() } },
});

typeOf(logging).is<DefinedHooks<'before' | 'except'>>();
typeOf(retrying(1)).is<DefinedHooks<'aroundAsync'>>();
export const declared: Hooks = defineHooks({ after() {} });
export const list: HookList = [logging, retrying(2)];

wrap<Store>(store, [logging, auditing, { ...retrying(1), only: ['load'] }]);
wrap<Store>(store, { methods: { load: retrying(1) } });
instrument({ store }, logging);

// @ts-expect-error: a misspelt hook
defineHooks({ before() {}, aftr() {} });
// @ts-expect-error: `methods` needs the type argument
defineHooks({ methods: { get: { before() {} } } });
// @ts-expect-error: Store has no such method
defineHooks<Store>({ methods: { put: { before() {} } } });
// @ts-expect-error: a flag is for the call that wraps
defineHooks({ before() {}, transparent: true });
// @ts-expect-error: it is frozen
logging.before = () => {};
