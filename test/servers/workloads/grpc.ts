import { promisify } from 'node:util';
import * as grpc from '@grpc/grpc-js';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { DELAY, HOST } from './harness/network.js';
import { all, byEvents, type Workload } from './harness/workload.js';

type Message = { n: number };
interface Greeter extends grpc.Client {
  say(request: Message, callback: (error: grpc.ServiceError | null, reply?: Message) => void): grpc.ClientUnaryCall;
  list(request: Message): grpc.ClientReadableStream<Message>;
}

const write = (message: unknown): Buffer => Buffer.from(JSON.stringify(message));
const read = (bytes: Buffer): Message => JSON.parse(String(bytes));
const method = (name: string, responseStream: boolean) => ({
  path: `/greeter/${name}`,
  requestStream: false,
  responseStream,
  requestSerialize: write,
  requestDeserialize: read,
  responseSerialize: write,
  responseDeserialize: read,
});
const service = { say: method('say', false), list: method('list', true) };
const GONE = { code: grpc.status.NOT_FOUND, details: 'gone' };

async function connect(): Promise<Greeter> {
  const server = new grpc.Server();
  server.addService(service, {
    say({ request }: grpc.ServerUnaryCall<Message, Message>, reply: grpc.sendUnaryData<Message>) {
      setTimeout(() => (request.n < 0 ? reply(GONE) : reply(null, request)), DELAY);
    },
    list(call: grpc.ServerWritableStream<Message, Message>) {
      setTimeout(() => {
        call.write({ n: 1 });
        if (call.request.n < 0) call.emit('error', GONE);
        else call.end();
      }, DELAY);
    },
  });
  const port = await promisify(server.bindAsync.bind(server))(`${HOST}:0`, grpc.ServerCredentials.createInsecure());
  const Client = grpc.makeGenericClientConstructor(service, 'greeter');
  return new Client(`ipv4:${HOST}:${port}`, grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  }) as never;
}

export const workload: Workload = async ({ tracer, step }) => {
  const raw = await connect();
  const greeter = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('a reply', [/^say$/], () => new Promise((done) => greeter.say({ n: 1 }, (_, reply) => done(reply))));
  await step(
    'an error',
    [{ fails: /^say$/ }],
    () => new Promise((done) => greeter.say({ n: -1 }, (e) => done(e?.message))),
  );
  await step('promisified', [/^say$/], () => promisify(greeter.say.bind(greeter))({ n: 2 }));
  await step('events', [/^list$/], () => byEvents(greeter.list({ n: 1 })));
  await step('an error event', [{ fails: /^list$/ }], () => byEvents(greeter.list({ n: -1 })));
  await step('a loop', [/^list$/], () => all(greeter.list({ n: 1 })));
};
