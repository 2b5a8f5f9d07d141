// CommonJS in both builds, so that the printer is only loaded once a file has code to print.
export const loadEsrap = (): typeof import('./esrap.cts') => require('./esrap.cjs');
