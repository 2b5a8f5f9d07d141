import { Keys, type Tagged, tag } from './tagged.js';

export const makeTagged = (): Tagged => ({ [tag]: () => 'tagged', [Keys.level]: 3 });
export const describeTagged = (value: Tagged): string => `${value[tag]()} ${value[Keys.level]}`;
