// Sets of `defineHooks` from other modules, reached in each way and used by each kind of wrapper.
import assert from 'node:assert/strict';
import { delegate, type Hooks, instrument, Wrapper, wrap } from 'wrapless';
import { timed } from 'wrapless/hooks';
import './modules/team/cycle-hooks.js';
import { early, notes } from './modules/team/cycle-user.js';
import noting from './modules/team/hooks.js';
import * as team from './modules/team/index.js';
import { auditing, counting, groups, limited, recorded, type Shelf, shouting, Team } from './modules/team/index.js';

// The copies must not see these.
// biome-ignore lint/suspicious/noShadowRestrictedNames: a copy has to reach the global past it
const [Date, record, format] = ['a string', 'another', 'a third'];

const shelf: Shelf = {
  take(name) {
    if (!name) throw new Error('no name');
    return name;
  },
  count: () => 3,
  fetch: async (name) => name,
};

const counted = wrap<Shelf>(shelf, counting);
counted.count();
team.setPrefix('*');
counted.take('a');
const around = 'undefined number 0 a';
assert.deepEqual(recorded(), ['> count 1 7 undefined false', around, '* take 2 7 undefined false', around]);
assert.equal(team.calls, 2, Date + record + format);

const [two, one] = [2, 1].map((most) => wrap<Shelf>(shelf, [noting, team.noting, limited(most)]));
assert.deepEqual([two.count(), one.count(), two.count()], [3, 3, 3]);
assert.throws(() => one.count(), /over 1/);
assert.deepEqual(recorded(), ['failed: over 1', 'failed: over 1']);

wrap<Shelf>(shelf, [auditing, new Team('north').signing()]).take('abc');
assert.deepEqual(recorded(), ['signed by north', 'took abc: 3']);

const marked = wrap<Shelf>(shelf, { methods: { take: groups.marking } });
const others = delegate<Shelf>(() => shelf, { ...groups.marking, except: ['take'] });
for (const each of [marked, others]) void [each.take('a'), each.count()];
assert.deepEqual(recorded(), ['mark take', 'mark count']);

const timings: string[] = [];
wrap<Shelf>(shelf, [groups.marking, timed(({ path }) => timings.push(path))]).count();
instrument({ shelf }, groups.marking).shelf.count();
wrap<Shelf>(shelf, [groups.marking, { transparent: true }]).count();
assert.deepEqual([recorded(), timings], [['mark count', 'mark shelf.count', 'mark count'], ['count']]);

assert.deepEqual([early.ping(), notes], ['pong', ['ping']]);

// A list is not frozen, and whatever it holds by now is what runs.
class Standard extends Wrapper<Shelf> {
  constructor() {
    super(shelf, team.standard as [Hooks]);
  }
}
const makers = [() => new Standard(), () => instrument<Shelf>(shelf, team.standard as [Hooks])];
const countAll = () => makers.map((make) => make().count());
assert.deepEqual(
  [countAll(), recorded()],
  [
    [3, 3],
    ['mark count', 'mark count'],
  ],
);
team.standard.push({ around: () => 4 });
assert.deepEqual(
  [countAll(), recorded()],
  [
    [4, 4],
    ['mark count', 'mark count'],
  ],
);
team.standard.splice(0, 3, { ...groups.marking, before: undefined }, { around: () => 5 });
assert.deepEqual([countAll(), recorded()], [[5, 5], []]);

assert.throws(() => Object.assign(shouting, { aroundAsync: undefined }), TypeError);
assert.throws(() => (shouting.only as string[]).push('take'), TypeError);
assert.throws(() => Object.assign(auditing.methods?.take ?? {}, { after: undefined }), TypeError);

void wrap<Shelf>(shelf, shouting)
  .fetch('a')
  .then((result) => assert.equal(result, 'a!'));
