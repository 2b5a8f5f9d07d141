import { type Hooks, type Shape, wrap } from 'wrapless';

export const auditing = (trail: string[]): Hooks => ({ before: (call) => void trail.push(call.path) });

export function audited<T extends object>(target: T, trail: string[], shape?: Shape<T>): T {
  return wrap(target, [auditing(trail), { shape }]);
}
