import assert from 'node:assert/strict';
import { instrument } from 'wrapless';

const client = { chat: { completions: { create: async (model: string) => ({ model, tokens: 12 }) } } };

let tokens = 0;
const counted = instrument(client, {
  methods: { chat: { completions: { create: { after: (_call, reply) => (tokens += reply.tokens) } } } },
});

await counted.chat.completions.create('small');
assert.equal(tokens, 12);
