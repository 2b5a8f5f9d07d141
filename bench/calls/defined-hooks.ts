// Sets of `defineHooks`, whose hooks the contenders hold copies of.
import { defineHooks } from 'wrapless';
import { type Seen, seen } from './subjects.js';

export const summing = defineHooks({
  before(call) {
    seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
    seen.path = call.path;
  },
});

export const summingAround = (own: Seen) =>
  defineHooks({
    around(call, next) {
      own.sum = (own.sum + (call.args[0] as number)) & 1023;
      own.path = call.path;
      return next();
    },
  });
