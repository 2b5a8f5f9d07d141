export { wrap } from 'wrapless';
Object.assign(globalThis, { isSetUp: true });
