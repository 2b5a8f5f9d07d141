export { type Guarding, guarded } from './guarded.ts';
export { type LoggedOptions, logged } from './logged.ts';
export type { Reporting } from './observing.ts';
export { type Policy, type ThroughOptions, through } from './through.ts';
export { type Timing, timed } from './timed.ts';
export { type TracedOptions, traced } from './traced.ts';
