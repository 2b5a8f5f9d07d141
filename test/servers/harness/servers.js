// PostgreSQL, Redis and MongoDB on free loopback ports, with their data in a temporary folder.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { MongoClient } from 'mongodb';
import { findPrograms } from './programs.js';

const HOST = '127.0.0.1';
const PATIENCE = 60_000;
/** PostgreSQL refuses to run as root. */
const unprivileged = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

/** All are held at once, so that no two are the same. */
async function freePorts(names) {
  const holders = names.map(() => createServer().listen(0, HOST));
  await Promise.all(holders.map((holder) => once(holder, 'listening')));
  const ports = Object.fromEntries(names.map((name, index) => [name, holders[index].address().port]));
  await Promise.all(holders.map((holder) => once(holder.close(), 'close')));
  return ports;
}

/** How to start each. `launch` resolves once the program has printed that it is ready. */
const SERVERS = {
  async postgres(programs, folder, port, launch) {
    if (unprivileged.uid) chownSync(folder, unprivileged.uid, unprivileged.gid);
    const options = { ...unprivileged, cwd: folder, env: { ...process.env, LC_ALL: 'C' } };
    await promisify(execFile)(programs.initdb, ['-D', 'data', '-U', 'app', '-A', 'trust', '-E', 'UTF8', '-N'], options);
    const args = ['-D', 'data', '-h', HOST, '-p', port, '-k', '', '-F'];
    await launch(programs.postgres, args, /ready to accept connections/, options);
  },
  redis: (programs, folder, port, launch) =>
    launch(
      programs['redis-server'],
      ['--bind', HOST, '--port', port, '--dir', folder, '--save', ''],
      /Ready to accept/,
    ),
  async mongodb(programs, folder, port, launch) {
    // Transactions need a replica set.
    const args = ['--bind_ip', HOST, '--port', port, '--nounixsocket', '--dbpath', folder, '--replSet', 'test'];
    await launch(programs.mongod, [...args, '--wiredTigerCacheSizeGB', 0.25], /Waiting for connections/);
    const client = new MongoClient(`mongodb://${HOST}:${port}/?directConnection=true`);
    const admin = client.db('admin');
    try {
      await admin.command({ replSetInitiate: { _id: 'test', members: [{ _id: 0, host: `${HOST}:${port}` }] } });
      for (const end = Date.now() + PATIENCE; !(await admin.command({ hello: 1 })).isWritablePrimary; await sleep(100))
        if (Date.now() > end) throw new Error('MongoDB elected no primary.');
    } finally {
      await client.close();
    }
  },
};

function untilReady(child, ready) {
  let output = '';
  return new Promise((resolve, reject) => {
    const fail = (what) => reject(new Error(`${child.spawnfile} ${what}:\n${output}`));
    setTimeout(fail, PATIENCE, 'did not start').unref();
    child.on('error', reject).on('close', () => fail('ended'));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output = output.slice(-4000) + text;
        if (ready.test(output)) resolve();
      });
    }
  });
}

/** Resolves to the port of each server, and to what stops them. They also stop when this process ends. */
export async function startServers(names = Object.keys(SERVERS)) {
  const programs = findPrograms();
  const ports = await freePorts(names);
  const scratch = mkdtempSync(join(tmpdir(), 'wrapless-data-'));
  chmodSync(scratch, 0o755);
  const children = [];
  // The data is thrown away. On SIGQUIT, PostgreSQL ends its own children at once.
  const end = (child) => child.kill(child.spawnfile === programs.postgres ? 'SIGQUIT' : 'SIGKILL');
  const interrupted = () => process.exit(1);
  function cleanUp() {
    children.forEach(end);
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    process.off('exit', cleanUp).off('SIGINT', interrupted).off('SIGTERM', interrupted);
  }
  async function stop() {
    await Promise.all(children.filter(end).map((child) => once(child, 'exit')));
    cleanUp();
  }
  function launch(program, args, ready, options) {
    const child = spawn(program, args.map(String), { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    children.push(child);
    return untilReady(child, ready);
  }
  process.on('exit', cleanUp).on('SIGINT', interrupted).on('SIGTERM', interrupted);
  const started = await Promise.allSettled(
    names.map(async (name) => {
      mkdirSync(join(scratch, name));
      await SERVERS[name](programs, join(scratch, name), ports[name], launch);
    }),
  );
  const failed = started.find(({ status }) => status === 'rejected');
  if (!failed) return { ports, stop };
  await stop();
  throw failed.reason;
}
