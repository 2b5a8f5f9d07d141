// A module that passes the API on, and does something when it is loaded.
export { wrap } from 'wrapless';

Object.assign(globalThis, { isSetUp: true });
