// What a walk through a generated site has to show, worked out from paths alone. It wraps nothing, and shares
// no code with the runtime.
import { isAsync, isData } from './sites.js';
import { ITERATIONS, pick, SUBSCRIPTIONS } from './world.js';

const isWithin = (path, start) => `${path}.`.startsWith(`${start}.`);

/** The hooks that run for a method, outermost first. */
function layersAt({ sets }, path, member) {
  return sets.flatMap(({ hooks, only, except = [], level }, index) => {
    if (only?.every((each) => !isWithin(path, each)) || except.some((each) => isWithin(path, each))) return [];
    const { place } = level ?? {};
    const isInLevel = place && (isData(place.member) ? isWithin(path, place.path) : path === place.path);
    return [
      { tag: index, hooks: hooks.filter((name) => name !== 'aroundAsync' || isAsync(member)) },
      ...(isInLevel ? [{ tag: `${index}.own`, hooks: level.hooks }] : []),
    ];
  });
}

/** Whether the hooks are carried into what a member gives. */
function isFollowed({ sets, deep, follow }, path, member) {
  const named = sets.flatMap(({ only = [], level }) => [...only, ...(level ? [level.place.path] : [])]);
  const isOnTheWay = named.some((each) => isWithin(each, path) && (each !== path || isData(member)));
  return isOnTheWay || follow.includes(member.name) || (deep && isData(member) && !member.name.startsWith('_'));
}

export function expectedTrace(site, sequence) {
  const trace = [];
  const log = (...values) => void trace.push(values.join(' '));
  const held = [{ id: 'root', type: 0, isWrapped: true }];
  function hold(object) {
    const isSame = ({ id, isWrapped }) => id === object.id && isWrapped === object.isWrapped;
    if (!held.some(isSame)) held.push(object);
    log('holds', object.id, object.isWrapped ? 'wrapped' : 'bare', 'as', held.findIndex(isSame));
  }

  function take({ holder: index, member: position, choice }) {
    const holder = pick(held, index);
    const { isWrapped } = holder;
    const members = site.types[holder.type];
    const member = members[position % members.length];
    const { name, kind, to } = member;
    const path = holder.id === 'root' ? name : `${holder.id}.${name}`;
    const child = { id: path, type: to, isWrapped: isWrapped && isFollowed(site, path, member) };
    const root = { ...held[0], isWrapped };
    if (kind === 'link' || kind === 'back') return hold(kind === 'link' ? child : root);
    if (isData(member)) return log('is the same:', true);

    const layers = isWrapped ? layersAt(site, path, member) : [];
    const tell = (hook, value) => {
      for (const { tag, hooks } of layers.toReversed()) if (hooks.includes(hook)) log(tag, hook, path, value);
    };
    for (const { tag, hooks } of layers) {
      if (hooks.includes('before')) log(tag, 'before', path, name, holder.id);
      for (const hook of ['around', 'aroundAsync']) if (hooks.includes(hook)) log(tag, hook, path);
    }
    log('target', holder.id, name);

    const fails = /throws|rejects|Failing/.test(kind);
    const end = (isTold) => {
      if (isTold) tell(fails ? 'error' : 'after', fails ? 'failed' : 7);
      log(fails ? 'caught failed' : 'got 7');
    };
    if (kind.startsWith('lazy')) {
      const waits = site.settle === 'awaited';
      if (!waits) tell('after', 'query');
      log('is a query:', true);
      const runs = { never: 0, twice: 2 }[SUBSCRIPTIONS[choice % 5]] ?? 1;
      for (let run = 0; run < runs; run++) {
        log('query runs');
        end(waits && run === 0);
      }
    } else if (/stream/i.test(kind)) {
      tell('after', 'stream');
      const items = { never: [], whole: [1, 2], break: [1] }[ITERATIONS[choice % 3]];
      for (const item of items) {
        log('pulled', item);
        tell('eachItem', item);
        log('got', item);
      }
      if (items.length === 0) return;
      const isCutOff = fails && items.length === 2;
      log('closed');
      tell('afterItems', isCutOff ? 'failed' : 'undefined');
      if (isCutOff) log('caught failed');
    } else if (kind === 'callback') {
      hold(child);
      tell('after', 'undefined');
    } else if (['self', 'root', 'child', 'promisedChild'].includes(kind)) {
      const result = { self: holder, root }[kind] ?? child;
      tell('after', result.id);
      hold(result);
    } else {
      if (kind === 'take') log('takes', isWrapped || !pick(held, choice).isWrapped ? 'bare' : 'wrapped');
      end(true);
    }
  }

  for (const step of sequence) take(step);
  return trace;
}
