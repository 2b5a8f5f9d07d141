// Every reply is held back, so that a span which covers the real work cannot be short.
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';

export const DELAY = 40;
export const HOST = '127.0.0.1';

export const ports: Record<'postgres' | 'redis' | 'mongodb', number> = JSON.parse(
  process.env.WRAPLESS_TEST_PORTS ?? '',
);

async function portOf(server: net.Server): Promise<number> {
  await once(server.listen(0, HOST), 'listening');
  return (server.address() as net.AddressInfo).port;
}

/** A port that leads to one of the servers. */
export const slow = (server: keyof typeof ports): Promise<number> =>
  portOf(
    net.createServer((client) => {
      const onward = net.connect(ports[server], HOST);
      const ignore = (): void => {};
      client.setNoDelay().on('error', ignore).pipe(onward).on('error', ignore);
      onward.on('data', (data) => setTimeout(() => client.write(data), DELAY));
      onward.on('close', () => setTimeout(() => client.destroy(), DELAY + 5));
    }),
  );

export const postgresSettings = async () => ({
  host: HOST,
  port: await slow('postgres'),
  user: 'app',
  database: 'postgres',
});

/** The address of a web server. */
export async function web(answer: http.RequestListener): Promise<string> {
  const server = http.createServer((request, reply) =>
    request.resume().on('end', () => setTimeout(answer, DELAY, request, reply)),
  );
  return `http://${HOST}:${await portOf(server)}`;
}

/** Answers in JSON. `/bad` is not found, `/slow` takes its time over the body, and `/cut` breaks off in it. */
export const api = (): Promise<string> =>
  web(({ url = '' }, reply) => {
    reply.writeHead(url.includes('bad') ? 404 : 200, { 'content-type': 'application/json' });
    if (!/slow|cut/.test(url)) return void reply.end('{"ok":1}');
    reply.write('{"ok":');
    setTimeout(() => (url.includes('cut') ? reply.destroy() : reply.end('1}')), 10 * DELAY);
  });
