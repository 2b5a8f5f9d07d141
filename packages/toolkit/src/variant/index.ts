export { install } from './install.ts';
export { modify } from './modify.ts';
export { variant } from './variant.ts';
