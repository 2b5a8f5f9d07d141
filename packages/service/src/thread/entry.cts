// Where the checker's thread starts. It runs the CommonJS build, which loads faster.
const line: import('./protocol.ts').Line = require('node:worker_threads').workerData;

process.on('exit', () => {
  Atomics.store(line.answered, 0, -1);
  Atomics.notify(line.answered, 0);
});

require(`${__dirname}/../../../../cjs/service/src/index.js`).serve(line);
