import { delegate, instrument, wrap } from 'wrapless';
export const seen = [];
const noting = { before: (call) => void seen.push(call.path) };
export const noted = (target, shape) => wrap(target, [{ shape }, noting]);
export const traced = (client, shape) => instrument(client, [{ shape }, noting]);
export const lazy = (make, shape) => delegate(make, { shape });
export const labelled = (label) => (target, suffix, shape) => wrap(target, { shape, before: () => void seen.push(label + (suffix ?? '')) });
export class Service {
    client;
    constructor(client, shape) {
        this.client = noted(client, shape);
    }
    also(other, shape) {
        return noted(other, shape);
    }
}
