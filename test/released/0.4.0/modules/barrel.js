import * as kit from 'wrapless';
export { wrap as decorate } from 'wrapless';
export { kit };
