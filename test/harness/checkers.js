import { readFileSync } from 'node:fs';

/** A file to preload, which notes the id of each process that is started, on any thread. */
export const SPY = {
  'spy.cjs': `
    const children = require('node:child_process');
    const { spawn } = children;
    children.spawn = (...args) => {
      const child = spawn(...args);
      require('node:fs').appendFileSync(require('node:path').join(__dirname, 'pids'), child.pid + '\\n');
      return child;
    };`,
  pids: '',
};

export const startedIn = (project) => project.read('pids').split('\n').filter(Boolean).map(Number);

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a container there may be no one to collect a process that has ended.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
