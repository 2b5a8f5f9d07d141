import { isObject, refuse } from '@wrapless/runtime/internal';

export type Class<T = object> = abstract new (...args: any[]) => T;

export const checkClass = (value: unknown, name: string, wanted = 'a class'): Class =>
  typeof value === 'function' && isObject(value.prototype) ? (value as Class) : refuse(name, wanted, value);

export const nameOf = ({ name }: Class): string => (typeof name === 'string' ? name : '');
