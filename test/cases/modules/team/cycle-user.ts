import { wrap } from 'wrapless';
import { noted } from './cycle-hooks.js';

export const notes: string[] = [];
export const early = wrap<{ ping(): string }>({ ping: () => 'pong' }, noted());
