// PGlite behind a port on the loopback address, so that the real drivers can talk to it.
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { PGlite } from '@electric-sql/pglite';

export const database: PGlite = await PGlite.create();

export const reset = () =>
  database.exec(`
    drop table if exists users;
    create table users (id integer primary key, name text not null);
    insert into users values (1, 'ada'), (2, 'bob');`);

const WELCOME = Buffer.from('R\0\0\0\x08\0\0\0\0Z\0\0\0\x05I', 'latin1');
const textAt = (message: Buffer, start: number) => message.toString('utf8', start, message.indexOf(0, start));

function serve(socket: Socket, note: (statement: string) => void): void {
  let input = Buffer.alloc(0);
  let batch: Buffer[] = [];
  let replies = Promise.resolve();
  socket.once('data', () => {
    socket.write(WELCOME);
    socket.on('data', (data: Buffer) => {
      input = Buffer.concat([input, data]);
      while (input.length >= 5 && input.length > input.readInt32BE(1)) {
        const message = input.subarray(0, input.readInt32BE(1) + 1);
        input = input.subarray(message.length);
        take(String.fromCharCode(message[0]), message);
      }
    });
  });
  function take(kind: string, message: Buffer): void {
    if (kind === 'X') return void socket.end();
    if (kind === 'Q') note(textAt(message, 5));
    if (kind === 'P') note(textAt(message, message.indexOf(0, 5) + 1));
    batch.push(message);
    // A simple query, a sync or a flush asks for an answer.
    if (!'QSH'.includes(kind)) return;
    const whole = Buffer.concat(batch);
    batch = [];
    replies = replies.then(async () => void socket.write(Buffer.from(await database.execProtocolRaw(whole))));
  }
}

/** Resets the tables, and gives the settings of a server that notes each statement with its connection's number. */
export async function postgres(sent: unknown[]) {
  await reset();
  let connections = 0;
  const server = createServer({ noDelay: true }, (socket) => {
    const connection = ++connections;
    // A savepoint may be named after a counter that the whole process shares.
    serve(socket, (statement) => sent.push(`${connection}: ${statement.replace(/(?<=SAVEPOINT \D+)\d+/, '')}`));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = server.address() as AddressInfo;
  return { host: '127.0.0.1', port, user: 'fake', password: 'fake', database: 'fake', ssl: false };
}
