const children = require('node:child_process');
const { appendFileSync } = require('node:fs');

const { spawn } = children;
children.spawn = (...args) => {
  const child = spawn(...args);
  if (child.spawnargs.includes('--api')) appendFileSync('checkers.txt', `${child.pid}\n`);
  return child;
};
