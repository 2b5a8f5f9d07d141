import { early } from './cycle-a.js';
export const seenEarly = early();
