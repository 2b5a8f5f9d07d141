// Carries the hooks into whatever leads to operations: results, promised results, and what callbacks are handed.
import { branchFor } from '../branches/branch.ts';
import { swapInTree } from '../branches/tree.ts';
import { type Grafted, rulesForResults } from '../branches/ways.ts';
import { isPlainPromise } from '../forwarding/results.ts';
import { invoke } from '../hooks/invoke.ts';
import type { Declared } from '../model/declared.ts';
import type { CallRecord, Forward } from '../model/hook-sets.ts';
import type { Way } from '../model/levels.ts';
import { type Lead, memberIn, type TableMember, type TableType } from '../model/table.ts';
import { HOOKS, PATH, TARGET } from '../objects/keys.ts';
import { isMethod } from '../objects/reflection.ts';
import { isObject, type Members } from '../objects/values.ts';
import { isThenable, watchThenable } from '../outcomes/thenables.ts';
import { CALL } from '../rules.ts';
import { type Passed, passFunctions } from './arguments.ts';
import { withdraw } from './callbacks.ts';
import { type Arrival, isHandle } from './handles.ts';
import { pathFor } from './names.ts';
import type { Place, Root } from './root.ts';

const placeOf = ({ places, table }: Root, wrapper: Members): Place =>
  places.get(wrapper) ?? { type: wrapper === wrapper[HOOKS].tree.root ? table[0] : undefined, isResult: false };

const typeAt = ({ table }: Root, lead: Lead | null | undefined): TableType | undefined =>
  typeof lead === 'number' ? table[lead] : undefined;

/** The types may take for data with a call signature what the value shows to be a method. */
function methodOf(root: Root, wrapper: Members, key: PropertyKey): TableMember | undefined {
  const member = memberIn(placeOf(root, wrapper).type, key);
  return !member || member.promising !== undefined ? member : memberIn(typeAt(root, member.gives), CALL);
}

function placed(root: Root, branch: unknown, value: unknown, place: Place): unknown {
  const isNew = branch !== value && isObject(branch) && branch !== branch[HOOKS].tree.root && !root.places.has(branch);
  if (isNew) root.places.set(branch, place);
  return branch;
}

/** One call, as far as following what it gives is concerned. `named` are the rules beneath it, if the options name it. */
interface Step {
  root: Root;
  wrapper: Members;
  call: Pick<CallRecord, 'method' | 'path' | 'target'>;
  named: Way['rules'] | false;
}

function rulesBeneath({ wrapper, call, named }: Step): Way['rules'] {
  const { tree, rules }: Grafted = wrapper[HOOKS];
  // A function that is a member has the rules of that member already.
  return named || (call.method === CALL && tree.memberNames.has(wrapper) ? rules : rulesForResults(rules, call.method));
}

/** What the caller gets for a value that a call has given. */
function follow(step: Step, given: unknown, arrival: Arrival, lead?: Lead | null): unknown {
  if (!isObject(given)) return given;
  const { root, wrapper, call, named } = step;
  const { tree }: Grafted = wrapper[HOOKS];
  const value = swapInTree(given, call.target, wrapper);
  if (value !== given || (lead === false && !named)) return root.callbacks.get(given)?.original ?? value;
  // A function that the client was given to keep is the caller's own.
  if (typeof given === 'function' && (root.callbacks.has(given) || root.passedAs.has(given)))
    return root.callbacks.get(given)?.original ?? given;
  const type = typeAt(root, lead);
  const isWanted = isHandle(given, arrival, type?.works);
  if (!isWanted && !named) return given;
  const path = pathFor(given, { call, path: wrapper[PATH], root: tree.target }, root.paths, type?.name);
  const branch = branchFor({ tree, path, rules: rulesBeneath(step) }, given, undefined, isWanted);
  // A copy of the client has no path, and its members are followed as the client's are.
  return placed(root, branch, given, { type, isResult: path !== '' });
}

/** A rejection that went to the callback is not unhandled. A client may hand it over in a timer of its own. */
function besideCallback(
  promise: Promise<unknown>,
  { callback, reply }: NonNullable<Passed['awaited']>,
): Promise<unknown> {
  function reject(cause: unknown): never {
    withdraw(callback, reply);
    if (reply.state === 'failed') chained.catch(() => {});
    throw cause;
  }
  const chained: Promise<unknown> = promise.then(
    (value) => {
      if (reply.odds === 'unlikely') withdraw(callback, reply);
      return value;
    },
    (cause) =>
      reply.state === 'waiting'
        ? new Promise((resolve) => setTimeout(resolve)).then(() => reject(cause))
        : reject(cause),
  );
  return chained;
}

function followOutcome(step: Step, result: unknown, member: TableMember | undefined): unknown {
  const isPlainData = member?.promises === false && !step.named;
  if (isPlainData && member.promising === true && result instanceof Promise) return result;
  if (isPlainPromise(result)) {
    return isPlainData ? result : result.then((value) => follow(step, value, 'later', member?.promises));
  }
  if (step.call.method === Symbol.asyncIterator) return result;
  if (!isThenable(result) || swapInTree(result, step.call.target, step.wrapper) !== result)
    return follow(step, result, 'at once', member?.gives);
  // Each step of a builder may change what it promises, so only the value can tell.
  const deliver = (value: unknown): unknown => follow(step, value, 'later');
  const watched = watchThenable(step.root.hooks, result, { claim: () => undefined, deliver });
  return follow(step, watched, 'at once', member?.gives || undefined);
}

const isFunction = (value: unknown): boolean => typeof value === 'function';

function passArguments(step: Step, call: CallRecord, member: TableMember | undefined): Passed {
  const { root, wrapper, named } = step;
  // What a stand-in keeps alive must not include the arguments.
  const lasting = { ...step, call: { method: call.method, path: call.path, target: call.target } };
  const receive = (value: unknown, position: number): unknown =>
    // A bare function that a callback is handed, such as `done`, is no object to follow.
    typeof value === 'function' && isMethod(value)
      ? swapInTree(value, lasting.call.target, wrapper)
      : follow(lasting, value, 'later', member?.hands?.[position]);
  return passFunctions(root, call, member, receive, !!named);
}

export function callAndFollow(
  root: Root,
  wrapper: Members,
  call: CallRecord,
  forward: Forward,
  named: Step['named'],
  declared?: Declared,
): unknown {
  const level: Grafted = wrapper[HOOKS];
  if (wrapper === level.tree.root) level.tree.target = call.target;
  const member = methodOf(root, wrapper, call.method);
  const step: Step = { root, wrapper, call, named };
  const passed = call.args.some(isFunction) ? passArguments(step, call, member) : undefined;
  const awaited = passed?.awaited;
  const outer = root.calling;
  root.calling = awaited?.reply;
  let result: unknown;
  try {
    result = invoke(
      level,
      passed ? { ...call, args: passed.args } : call,
      forward,
      (member as Declared | undefined) ?? declared,
    );
  } catch (cause) {
    if (awaited) withdraw(awaited.callback, awaited.reply);
    throw cause;
  } finally {
    root.calling = outer;
  }
  if (awaited) awaited.reply.hasReturned = true;
  const followed = followOutcome(step, result, member);
  return awaited && isPlainPromise(followed) ? besideCallback(followed, awaited) : followed;
}

/** What the caller gets for the value of a data member. Beneath a result, only what leads to operations is wrapped. */
export function followMember(
  root: Root,
  wrapper: Members,
  key: PropertyKey,
  value: Members,
  isNamed: boolean,
  wrap: (isWanted: boolean) => unknown,
): unknown {
  const { type: owner, isResult } = placeOf(root, wrapper);
  const member = memberIn(owner, key);
  const isMethodByType = member?.promising !== undefined;
  const type: TableType | undefined = isMethodByType ? { members: [[[CALL], member]] } : typeAt(root, member?.gives);
  const isWanted = member?.gives !== false && isHandle(value, 'later', type?.works);
  if (isResult && !isWanted && !isNamed && !isMethodByType) return value;
  return placed(root, wrap(isWanted), value, { type, isResult });
}

/** What the caller gets for a new instance of a class that has been followed, such as a document of a model. */
export function followInstance(root: Root, wrapper: Members, instance: Members): unknown {
  const call = { method: CALL, path: wrapper[PATH].slice(0, -1), target: wrapper[TARGET] };
  return follow({ root, wrapper, call, named: false }, instance, 'later');
}
