export { asUser, permissions, type User } from './permissions.js';
export { type Measurement, measurements, timing } from './timing.js';
export { Database, transactional } from './transactions.js';
