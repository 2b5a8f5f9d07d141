// Hooks that the contenders import, so that the compiler cannot copy them.
import type { Hooks } from 'wrapless';
import { seen } from './subjects.js';

export const before: Hooks = {
  before: (call) => {
    seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
  },
};

export const around: Hooks = {
  around(call, next) {
    seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
    return next();
  },
};

export const after: Hooks = {
  after: (_call, result) => {
    seen.sum = (seen.sum + (result as number)) & 1023;
  },
};

export const summingInto = (own: typeof seen): Hooks => ({
  before: (call) => {
    own.sum = (own.sum + (call.args[0] as number)) & 1023;
  },
});
