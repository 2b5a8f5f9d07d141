import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

const bulk = (text: string | undefined) => (text === undefined ? '$-1\r\n' : `$${text.length}\r\n${text}\r\n`);
const list = (replies: string[]) => `*${replies.length}\r\n${replies.join('')}`;

/** Gives the port, on the loopback address, of a server that knows a few of Redis's commands. */
export async function redis(sent: unknown[]): Promise<number> {
  const values = new Map<string, string>();
  let queued: string[][] | undefined;
  function run([name, key, value]: string[]): string {
    if (name === 'get') return bulk(values.get(key));
    if (name === 'scan') return list([bulk(key === '0' ? '1' : '0'), list([bulk(`page ${key}`)])]);
    if (name !== 'set') return '-ERR unknown command\r\n';
    values.set(key, value);
    return '+OK\r\n';
  }
  function answer(command: string[]): string {
    sent.push(command.join(' '));
    if (command[0] === 'multi') {
      queued = [];
      return '+OK\r\n';
    }
    if (!queued) return run(command);
    if (command[0] !== 'exec') {
      queued.push(command);
      return '+QUEUED\r\n';
    }
    const replies = queued.map(run);
    queued = undefined;
    return list(replies);
  }
  const server = createServer({ noDelay: true }, (socket) =>
    socket.on('data', (data) => {
      for (const command of String(data)
        .split(/^\*\d+\r\n/m)
        .slice(1)) {
        const [name, ...args] = command.split('\r\n').filter((_, line) => line % 2 === 1);
        socket.write(answer([name.toLowerCase(), ...args]));
      }
    }),
  );
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return (server.address() as AddressInfo).port;
}
