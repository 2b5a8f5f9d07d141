// Hooks that the contenders import, so that the compiler cannot copy them.
import type { Hooks } from 'wrapless';
import { type Seen, seen } from './subjects.js';

export const before: Hooks = {
  before: (call) => {
    seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
    seen.path = call.path;
  },
};

export const around: Hooks = {
  around(call, next) {
    seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
    seen.path = call.path;
    return next();
  },
};

export const after: Hooks = {
  after: (call, result) => {
    seen.sum = (seen.sum + (result as number)) & 1023;
    seen.path = call.path;
  },
};

export const summingInto = (own: Seen): Hooks => ({
  before: (call) => {
    own.sum = (own.sum + (call.args[0] as number)) & 1023;
    own.path = call.path;
  },
});
