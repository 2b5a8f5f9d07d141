// A method in which nothing is left of any hook becomes a plain forwarder. It then chains no promise, which is the one
// difference from the runtime that a program can see.
//
//   let result = store.get(...args);
//   if (isPlainPromise(result)) result = result.then((value) => value);     →   return store.get(...args);
//   return result;
import * as b from '../syntax/build.ts';
import { type ES, notesOf } from '../syntax/nodes.ts';
import { some } from '../syntax/traverse.ts';
import { dropDeadCode } from './drop-dead-code.ts';

export function dropIdleHooks(body: ES.BlockStatement): ES.BlockStatement {
  const idleBody = notesOf(body).hooked?.idleBody;
  return idleBody && !some(body, (node) => notesOf(node).origin) ? dropDeadCode(b.block(idleBody)) : body;
}
