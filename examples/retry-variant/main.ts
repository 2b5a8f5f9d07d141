// A retry decorator with parameters: one template, and one class for each policy.
import { setTimeout as sleep } from 'node:timers/promises';
import { Wrapper } from 'wrapless';
import { variant } from 'wrapless/variant';

interface Api {
  readonly host: string;
  get(path: string): Promise<string>;
}

interface Policy {
  attempts: number;
  delayMs: number;
}

const Retrying = variant(
  ({ attempts, delayMs }: Policy) =>
    class extends Wrapper<Api> {
      override async get(path: string): Promise<string> {
        for (let attempt = 1; ; attempt++) {
          try {
            return await super.get(path);
          } catch (error) {
            if (attempt >= attempts) throw error;
            await sleep(delayMs * 2 ** (attempt - 1));
          }
        }
      }
    },
  { name: ({ attempts, delayMs }) => `Retry${attempts}x${delayMs}ms` },
);

class FlakyApi implements Api {
  readonly host = 'shop.example';
  #calls = 0;

  async get(path: string): Promise<string> {
    if (++this.#calls < 3) throw new Error(`timed out on call ${this.#calls}`);
    return `${path} on call ${this.#calls}`;
  }
}

for (const attempts of [2, 5]) {
  const RetryingApi = Retrying({ attempts, delayMs: 1 });
  const api: Api = new RetryingApi(new FlakyApi());
  const outcome = await api.get('/tea').catch((error: Error) => error.message);
  console.log(`${RetryingApi.name} at ${api.host}: ${outcome}`);
}
console.log('one class a policy:', Retrying({ attempts: 2, delayMs: 1 }) === Retrying({ delayMs: 1, attempts: 2 }));
