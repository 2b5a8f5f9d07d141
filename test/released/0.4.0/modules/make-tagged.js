import { Keys, tag } from './tagged.js';
export const makeTagged = () => ({ [tag]: () => 'tagged', [Keys.level]: 3 });
export const describeTagged = (value) => `${value[tag]()} ${value[Keys.level]}`;
