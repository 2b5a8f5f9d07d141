import assert from 'node:assert/strict';
import { wrap } from 'wrapless';
import { z } from 'zod';

const Draft = z.object({ name: z.string().trim().min(1) });
const User = Draft.extend({ id: z.number() });

interface Users {
  create(draft: z.input<typeof Draft>): Promise<z.output<typeof User>>;
}
const remote: Users = { create: async (draft) => ({ ...draft, id: 1, passwordHash: 'secret' }) };

const users = wrap<Users>(remote, {
  methods: {
    create: { around: async ({ args: [draft] }, next) => User.parse(await next([Draft.parse(draft)])) },
  },
});

assert.deepEqual(await users.create({ name: ' Ada ' }), { id: 1, name: 'Ada' });
await assert.rejects(users.create({ name: '' }), z.ZodError);
