import { delegate, instrument, type Shape as Of, wrap } from 'wrapless';

export const seen: string[] = [];
const noting = { before: (call: { path: string }) => void seen.push(call.path) };

export const noted = <T extends object>(target: T, shape?: Of<T>): T => wrap(target, [{ shape }, noting]);
export const traced = <T extends object>(client: T, shape?: Of<T>): T => instrument(client, [{ shape }, noting]);
export const lazy = <T extends object>(make: () => T, shape?: Of<T>): T => delegate(make, { shape });

export const labelled =
  (label: string) =>
  <T extends object>(target: T, suffix?: string, shape?: Of<T>): T =>
    wrap(target, { shape, before: () => void seen.push(label + (suffix ?? '')) });

export class Service<T extends object> {
  readonly client: T;

  constructor(client: T, shape?: Of<T>) {
    this.client = noted(client, shape);
  }

  also<U extends object>(other: U, shape?: Of<U>): U {
    return noted(other, shape);
  }
}
