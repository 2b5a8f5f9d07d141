import OpenAI from 'openai';
import { adapt, instrument, wrap } from 'wrapless';

interface Users {
  has(name: string): boolean;
  delete(name: string): boolean;
}

function audited(users: Users, log: (line: string) => void): Users {
  return wrap<Users>(users, {
    before(call) {
      if (call.method === 'delete') log(`deleting ${call.args[0]}`);
    },
    methods: {
      has: { around: ({ args: [name] }, next) => next([name.toLowerCase()]) },
    },
  });
}

const users = audited(new Set(['ada', 'grace']), console.log);
users.delete('grace');
console.log(`has Ada: ${users.has('Ada')}`);

// Give out a view of a Map that has no way to change it, or to get at it.
const scores = new Map([['Ada', 3]]);
const view = adapt<ReadonlyMap<string, number>>(scores);
scores.set('Grace', 5);
console.log([...view], `has set: ${'set' in view}`);

// Put hooks on a whole SDK. They see how each call really ends. This `fetch` stands in for the network.
const fetch = async () => new Response('No such model', { status: 404 });
const ai = instrument(new OpenAI({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1', fetch }), {
  error: (call, error) => console.log(`${call.path} failed: ${(error as Error).message}`),
});
await ai.chat.completions.create({ model: 'unicorn', messages: [] }).catch(() => {});
