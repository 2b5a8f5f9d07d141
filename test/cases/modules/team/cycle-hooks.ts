// This module and the one that uses its set import each other.
import { defineHooks } from 'wrapless';
import { notes } from './cycle-user.js';

export function noted() {
  return defineHooks({ before: (call) => void notes.push(call.path) });
}
