export * from './hooks.js';
export { default as noting } from './hooks.js';
export * from './journal.js';
