import { defineHooks } from 'wrapless';

export interface Measurement {
  name: string;
  milliseconds: number;
}

export const measurements: Measurement[] = [];

/** Measures each async method, whether it succeeds or fails. */
export const timing = (service: string) =>
  defineHooks({
    async aroundAsync(call, next) {
      const start = performance.now();
      try {
        return await next();
      } finally {
        measurements.push({ name: `${service}.${call.path}`, milliseconds: performance.now() - start });
      }
    },
  });
