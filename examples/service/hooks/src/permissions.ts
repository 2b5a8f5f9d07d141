import { AsyncLocalStorage } from 'node:async_hooks';
import { guarded } from 'wrapless/hooks';

export interface User {
  may: string[];
}

const users = new AsyncLocalStorage<User>();

export const asUser = <Result>(user: User, work: () => Result): Result => users.run(user, work);

/** Denies each call that the current user has no right to, and every call when there is no user. */
export const permissions = (service: string) =>
  guarded((call) => users.getStore()?.may.includes(`${service}.${call.path}`) ?? false);
