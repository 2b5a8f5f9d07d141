// An RPC stub: every member is made up by a Proxy, and each use of one is a message.
import { setTimeout as sleep } from 'node:timers/promises';
import { newMessagePortRpcSession, RpcTarget } from 'capnweb';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { DELAY } from './harness/network.js';
import type { Workload } from './harness/workload.js';

class Counter extends RpcTarget {
  #count = 0;
  add(amount: number): Promise<number> {
    return sleep(DELAY, (this.#count += amount));
  }
}
class Service extends RpcTarget {
  greet(name: string): Promise<string> {
    return sleep(DELAY, `Hello, ${name}`);
  }
  async refuse(): Promise<void> {
    await sleep(DELAY);
    throw new Error('refused');
  }
  open(): Promise<Counter> {
    return sleep(DELAY, new Counter());
  }
  async bump(counter: Counter): Promise<number> {
    return await counter.add(10);
  }
  async each(visit: (item: number) => Promise<number>): Promise<number> {
    return sleep(DELAY, await visit(1));
  }
}

export const workload: Workload = async ({ tracer, step }) => {
  const { port1, port2 } = new MessageChannel();
  newMessagePortRpcSession(port1, new Service());
  const raw = newMessagePortRpcSession<Service>(port2);
  let messages = 0;
  port1.addEventListener('message', () => messages++);
  const service = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('a call', [/^greet$/], () => service.greet('Ada'));
  await step('a call that fails', [{ fails: /^refuse$/ }], () => service.refuse());
  await step('a stub that is returned', [/^open$/, /add$/], async () => (await service.open()).add(1));
  await step('a pipelined call', [/add$|^open$/], () => service.open().add(2));
  await step('a stub that is passed back', [/^open$/, /^bump$/], async () =>
    service.bump((await service.open()) as never),
  );
  await step('a promise as an argument', [/^greet$/], () => service.greet(service.greet('Ada')));
  await step('a callback', [/^each$/], () => service.each(async (item: number) => item + 1));
  await step('the messages that were sent', [], () => messages);
};
