// `node --watch` restarts for the files that a program tells it of, and Node itself only tells of modules.
import { normalize } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { isInstalled } from '@wrapless/compiler';

export type Watch = (paths: readonly string[]) => void;

/** Has Node watch these files too. There is none unless Node watches, and this thread can reach it. */
export function watchOfNode(): Watch | undefined {
  if (!process.env.WATCH_REPORT_DEPENDENCIES || !process.send) return undefined;
  return (paths) => {
    const editable = paths.filter((path) => !isInstalled(path)).map(normalize);
    if (editable.length > 0) process.send?.({ 'watch:require': editable });
  };
}

/** A port through which the thread of the hooks reaches `watch`. It keeps no program alive. */
export function portTo(watch: Watch): MessagePort {
  const { port1: own, port2: other } = new MessageChannel();
  own.on('message', watch).unref();
  // A program may end, or fail to load, before its event loop has delivered them.
  process.on('exit', () => {
    for (let next = receiveMessageOnPort(own); next; next = receiveMessageOnPort(own)) watch(next.message);
  });
  return other;
}
