// Where the checker's thread starts. It runs the CommonJS build, which loads faster.
require(`${__dirname}/../../../../cjs/build/src/index.js`).serve(require('node:worker_threads').workerData);
