// A schema, whose methods are its own properties and which other schemas take apart.
import { instrument } from 'wrapless';
import { z } from 'zod';
import { compare } from './fakes/compare.js';

await compare({
  make: (sent) => z.object({ name: z.string().refine((name) => sent.push(name)) }),
  hook: (schema, hooks) => instrument(schema, hooks),
  steps: {
    parse: [(schema) => schema.parse({ name: 'ada', more: 1 }), 1, 'parse'],
    'failed parse': [(schema) => schema.parseAsync({}), 0, 'parseAsync failed'],
    member: [(schema) => schema.shape.name.safeParse('ada'), 1, 'shape.name.safeParse'],
    'inside another': [(schema) => [z.array(schema).parse([{ name: 'ada' }]), schema instanceof z.ZodObject], 1],
    'as JSON Schema': [(schema) => z.toJSONSchema(schema).required, 0],
  },
});
