// biome-ignore-all lint/suspicious/noShadowRestrictedNames: shadowing them is the point
import { adapt, wrap } from 'wrapless';

const Reflect = 'mine';
const Symbol = 'mine too';
const _wrapless = 1;
const wrapSet = 2;
const defineSetWrapper = 3;

export const mine = [Reflect, Symbol, _wrapless, wrapSet, defineSetWrapper];
export const traced = (values: Set<number>) => wrap<Set<number>>(values, { before() {} });
export const sealed = (values: Set<number>) => adapt<Iterable<number>>(values);
