// Generates what a caller does to a wrapper, and runs it.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { isData } from './members.js';
import { World } from './world.js';

const KINDS = {
  call: ({ subject, key, args }) => Reflect.apply(subject[key], subject, args),
  read: ({ subject, key }) => subject[key],
  write({ subject, key, value }) {
    subject[key] = value;
  },
  writeToTarget({ world, member, key, value }) {
    if (member.presence !== 'absent') world.targets[world.current][member.to ?? key] = value;
  },
  hold({ subject, key, held }) {
    held.set(key, subject[key]);
  },
  callDetached: ({ subject, key, args, held }) => Reflect.apply(held.get(key) ?? subject[key], undefined, args),
  restore({ subject, key, held, member }) {
    if (held.get(key) && (member.form === 'function' || isData(member))) subject[key] = held.get(key);
  },
  signature: ({ subject, key, member }) => isData(member) || [subject[key]?.name, subject[key]?.length],
  switchTarget({ world, site }) {
    if (site.api === 'delegate') world.current = 1 - world.current;
  },
  json({ subject, site, world }) {
    if (!site.isAdapter) return JSON.stringify(subject);
    // An adapter reads its data in the order of the names, not that of the declarations.
    const start = world.trace.length;
    try {
      return JSON.parse(JSON.stringify(subject));
    } finally {
      world.trace.push(...world.trace.splice(start).sort());
    }
  },
  print: ({ subject, site }) => (site.isAdapter ? subject.then : [inspect(subject), subject.then, String(subject)]),
};

const operation = fc.record({
  kind: fc.constantFrom(...Array(9).fill('call'), 'callDetached', 'write', 'hold', ...Object.keys(KINDS)),
  member: fc.nat(59),
  args: fc.array(fc.constantFrom(0, 1, 'text', undefined, null, 'callback', 'callback'), { maxLength: 6, size: 'max' }),
});

export const operations = fc.array(operation, { minLength: 1, maxLength: 16, size: 'max' });

function valueFor(world, member, [first]) {
  if (!isData(member)) return world.replacement(member);
  if (member.form !== 'handler') return first;
  return first ? world.replacement(member) : null;
}

/** The trace of these operations on what `make` returns. */
export async function run(site, make, sequence) {
  const world = new World(site);
  const unhandled = (cause) => world.log('unhandled', cause);
  process.on('unhandledRejection', unhandled);
  try {
    const subject = world.label(make(world), site.subjectLabel ?? 'subject');
    world.log('resolved', world.resolutions);
    if (site.isTransparent) world.log(Object.keys(subject));
    const held = new Map();
    for (const { kind, member: index, args: given } of sequence) {
      const member = site.members[index % site.members.length];
      const { key } = member;
      const args = given.map((each) => (each === 'callback' ? world.callback : each));
      world.log(kind, key);
      world.resolutions = 0;
      world.attempt(() =>
        KINDS[kind]({ site, world, subject, member, key, args, held, value: valueFor(world, member, given) }),
      );
      const isOneAccess = isData(member)
        ? /^(read|write)$/.test(kind)
        : kind === 'call' && member.presence === 'required';
      if (isOneAccess) world.log('resolved', world.resolutions);
      await world.settle();
    }
  } catch (cause) {
    world.log('could not be made', String(cause));
  } finally {
    process.off('unhandledRejection', unhandled);
  }
  return world.trace;
}
