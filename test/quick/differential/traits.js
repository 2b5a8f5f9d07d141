// How each member behaves. These functions are the whole difference that the tests allow between compiled code and
// the fallback.
import { isData } from './members.js';

const makesIterator = ({ key }, { members }) =>
  (key === Symbol.iterator || key === Symbol.asyncIterator) && !members.some((other) => other.key === 'next');
const isDeclaredMethod = ({ form }) => form === 'method' || form === 'overloads';

/**
 * - `calls`: a function found here is a method.
 * - `looks`: reading it looks at the target.
 * - `detaches`: it works without `this`.
 * - `write`: an assignment goes `through` to the target, is a `shadow` on the wrapper, or is `refused`.
 * - `swaps`: the target is kept out of its `value`, of its `promise` too, or of `nothing`.
 */
export function compiledWrapper(member, site) {
  const isFixed = isDeclaredMethod(member) && member.presence === 'required';
  const swaps = !isData(member) && member.result === 'promisedSelf' ? 'promise' : 'value';
  return {
    calls: !isData(member),
    looks: isData(member) || member.presence !== 'required',
    detaches: !isFixed || (site.isTransparent && site.targetKind !== 'class'),
    write: isFixed ? 'shadow' : 'through',
    swaps: !isData(member) && makesIterator(member, site) ? 'nothing' : swaps,
  };
}

/** Without T, a method is a function on the prototype, and any other function is a function-typed property. */
export function fallbackWrapper(member, site) {
  const isFixed =
    site.api !== 'delegate' && site.targetKind === 'class' && isDeclaredMethod(member) && member.presence !== 'absent';
  // On a `Wrapper`, a name that the target lacks is taken for the subclass's own state.
  const isState = member.presence === 'absent' && !/^(wrap|inferred|delegate)$/.test(site.api);
  const write = isFixed || isState ? 'shadow' : 'through';
  return { calls: true, looks: !isFixed, detaches: !isFixed, write, swaps: 'value' };
}

const isDirect = ({ route }) => route === 'same' || route === 'renamed';

/** An adapter that the runtime builds from the members of T. */
export function listedAdapter(member, site) {
  const { form, result, readonly, route, presence, parameters } = member;
  const isThrough = isData(member) || (form === 'function' && isDirect(member));
  const isPromised = isData(member) ? form === 'data' : !/^(number|list|self|throws|calls\w+)$/.test(result);
  const write = isThrough ? 'through' : 'shadow';
  const swaps = isPromised ? 'promise' : 'value';
  return {
    calls: !isData(member),
    looks: isData(member) || (presence !== 'required' && route !== 'function'),
    detaches: true,
    write: readonly || route === 'get' ? 'refused' : write,
    swaps: !isData(member) && makesIterator(member, site) ? 'iterator' : swaps,
    guards: isData(member) ? form === 'handler' : result === 'callsBack',
    binds: form === 'handler' && route !== 'get' && route !== 'accessor',
    guardsWrites: form === 'handler' || form === 'function',
    length: parameters.length,
  };
}

/** Methods need `bind`. A promise is handed out as it is where both sides declare a primitive for its value. */
export function compiledAdapter(member, site) {
  const listed = listedAdapter(member, site);
  const isBound = site.api !== 'combine' && site.flags.includes('bind: true');
  const isSafe = !isData(member) && isDirect(member) && !/Self/.test(member.result);
  return {
    ...listed,
    detaches: isBound || !isDeclaredMethod(member) || member.presence !== 'required',
    swaps: isSafe && listed.swaps === 'promise' ? 'value' : listed.swaps,
  };
}

/** With no compiler at all: read-only unless `map` has a `set`, no callback is guarded, every promise is chained. */
export function uncompiledAdapter(member, site) {
  const { route, parameters } = member;
  return {
    calls: !route.startsWith('get'),
    looks: route !== 'function',
    detaches: true,
    write: route === 'getAndSet' ? 'through' : 'refused',
    swaps: !isData(member) && makesIterator(member, site) ? 'iterator' : 'promise',
    length: route === 'function' ? 0 : parameters.length,
  };
}
