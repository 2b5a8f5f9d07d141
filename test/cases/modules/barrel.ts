import * as kit from 'wrapless';

export { wrap as decorate } from 'wrapless';
export type { Tagged } from './tagged.js';
export { kit };
