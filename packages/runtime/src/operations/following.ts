// Carries the hooks into whatever leads to operations: results, promised results, and what callbacks are handed.
import { branchFor } from '../branches/branch.ts';
import { swapInTree } from '../branches/tree.ts';
import { type Grafted, rulesForResults } from '../branches/ways.ts';
import { chainedFor, firstChained } from '../forwarding/chains.ts';
import { viewed } from '../forwarding/wrapped-values.ts';
import { invoke } from '../hooks/invoke.ts';
import type { Declared } from '../model/declared.ts';
import type { CallRecord, Forward } from '../model/hook-sets.ts';
import type { Way } from '../model/levels.ts';
import { type Lead, memberIn, type TableMember, type TableType } from '../model/table.ts';
import { HOOKS, PATH, TARGET } from '../objects/keys.ts';
import { methodsOf, promises, readsData, returnsKept } from '../objects/methods.ts';
import { dataIn, hasMethod, peek, safely } from '../objects/probes.ts';
import { isMethod } from '../objects/reflection.ts';
import { isLazy, isObject, type Members } from '../objects/values.ts';
import { isClientPromise, isClientThenable, isPromise } from '../outcomes/operation.ts';
import type { Reply } from '../outcomes/replies.ts';
import { isResultProxy } from '../outcomes/result-proxy.ts';
import { isDeclaredThenable, watchThenable } from '../outcomes/thenables.ts';
import { CALL, givesPromise } from '../rules.ts';
import { type Passed, passFunctions } from './arguments.ts';
import { type Receive, withdraw } from './callbacks.ts';
import { isRecord, noteHandle } from './evidence.ts';
import { type Arrival, isHandle } from './handles.ts';
import { namesIn, pathFor } from './names.ts';
import { watchRecord } from './records.ts';
import type { Place, Root } from './root.ts';

/** Only the root has no place from the start. Its keys are names, unless it has no methods and so may be a dictionary. */
function placeOf({ places, table }: Root, wrapper: Members): Place {
  const known = places.get(wrapper);
  if (known) return known;
  const { root, target } = wrapper[HOOKS].tree;
  const type = wrapper === root ? table[0] : undefined;
  const isData = wrapper === root && !isLazy(wrapper) && safely(methodsOf, target)?.any === false;
  const place = { type, names: isData ? safely(namesIn, target, type) : undefined };
  places.set(wrapper, place);
  return place;
}

const typeAt = ({ table }: Root, lead: Lead | null | undefined): TableType | undefined =>
  typeof lead === 'number' ? table[lead] : undefined;

/** The types may take for data with a call signature what the value shows to be a method. */
function methodOf(root: Root, wrapper: Members, key: PropertyKey): TableMember | undefined {
  const member = memberIn(placeOf(root, wrapper).type, key);
  return !member || member.promising !== undefined ? member : memberIn(typeAt(root, member.gives), CALL);
}

function placed(root: Root, branch: unknown, value: Members, type: TableType | undefined): unknown {
  if (branch === value || !isObject(branch) || root.places.has(branch) || branch === branch[HOOKS].tree.root)
    return branch;
  root.places.set(branch, { type, names: isLazy(value) ? undefined : safely(namesIn, value, type) });
  noteHandle(root.evidence, value);
  return branch;
}

/** One call, as far as following what it gives is concerned. `named` are the rules beneath it, if the options name it. */
interface Step {
  root: Root;
  level: Grafted;
  wrapper: Members;
  call: Pick<CallRecord, 'method' | 'path' | 'target'>;
  named: Way['rules'] | false;
  /** It was given a function that may make its outcome. */
  runsFunction: boolean;
}

function rulesBeneath({ level: { tree, rules }, wrapper, call, named }: Step): Way['rules'] {
  // A function that is a member has the rules of that member already.
  return named || (call.method === CALL && tree.members.has(wrapper) ? rules : rulesForResults(rules, call.method));
}

/** A store is read by a method that makes nothing, and shows its state to the functions that it runs at once. */
function mayKeep({ root, wrapper, call: { target, method } }: Step, arrival: Arrival, isOutcome: boolean): boolean {
  if (isOutcome) return readsData(method);
  const called = method === CALL ? target : peek(target, method);
  if (typeof called !== 'function') return false;
  if (arrival === 'at once') return readsData(method) || returnsKept(called);
  return !givesPromise(methodOf(root, wrapper, method)?.promising) && !promises(called);
}

/** What the caller gets for a value that a call has given. */
function follow(step: Step, given: unknown, arrival: Arrival, lead?: Lead | null, isOutcome = false): unknown {
  if (!isObject(given)) return given;
  const { root, wrapper, call, named } = step;
  const { tree } = step.level;
  if (given === call.target) return wrapper;
  if (given === tree.target) return tree.root;
  const callers = viewed.get(given) ?? chainedFor(root.hooks.handedOut, given);
  if (callers) return callers;
  // A function that the client was given to keep is the caller's own.
  if (typeof given === 'function' && (root.callbacks.get(given) || root.passedAs.get(given) !== undefined))
    return root.callbacks.get(given)?.original ?? given;
  const type = typeAt(root, lead);
  const isWanted = isHandle(given, root.evidence, {
    arrival,
    says: lead === false ? lead : type?.works,
    owner: call.target,
    client: tree.target,
    mayBeCallers: isOutcome && step.runsFunction,
    // A thenable is work, whatever its method is called.
    mayBeKept: () => !isResultProxy(given) && mayKeep(step, arrival, isOutcome),
  });
  if (!isWanted && !named && !isRecord(root.evidence, given)) return given;
  const path = safely(pathFor, given, { call, path: wrapper[PATH], root: tree.target }, root.paths, type?.name);
  if (path === undefined) return given;
  const way = { tree, path, rules: rulesBeneath(step) };
  if (!isWanted && !named) return watchRecord(root, way, given);
  return placed(root, branchFor(way, given, undefined, isWanted), given, type);
}

/** A rejection that goes to the callback is not unhandled. The client may hand it over later, in a timer of its own. */
function besideCallback(
  promise: Promise<unknown>,
  { callback, reply }: NonNullable<Passed['awaited']>,
): Promise<unknown> {
  const chained: Promise<unknown> = promise.then(
    (value) => {
      if (reply.confidence === 'unlikely') withdraw(callback, reply);
      return value;
    },
    (cause) => {
      withdraw(callback, reply);
      const mayBeTold = (reply.state === 'waiting' || reply.state === 'unheard') && reply.confidence !== 'unlikely';
      if (reply.state === 'failed' || mayBeTold) chained.catch(() => {});
      throw cause;
    },
  );
  return chained;
}

/** A hook that runs around the call may give each call an outcome of its own. */
const sameEachTime = (
  { mayRetry, hooks }: Root,
  source: Promise<unknown>,
  chained: Promise<unknown>,
): Promise<unknown> => (mayRetry ? chained : firstChained(hooks.handedOut, source, chained));

function followOutcome(step: Step, result: unknown, member: TableMember | undefined, progress?: Progress): unknown {
  const { chain } = step.root;
  step.root.chain = undefined;
  const isChained = !!chain && chain.promise === result;
  if (isChained || (step.named ? isPromise(result) : isClientPromise(step.root.hooks, result))) {
    const finish = (value: unknown): unknown => {
      if (progress) progress.hasEnded = true;
      return follow(step, value, 'later', member?.promises, true);
    };
    if (isChained) {
      chain.finish = finish;
      return sameEachTime(step.root, chain.source, chain.promise);
    }
    const promise = result as Promise<unknown>;
    return member?.promises === false && !step.named ? promise : sameEachTime(step.root, promise, promise.then(finish));
  }
  if (member?.promises === false && !step.named && givesPromise(member.promising) && result instanceof Promise)
    return chainedFor(step.root.hooks.handedOut, result) ?? result;
  if (step.call.method === Symbol.asyncIterator) return result;
  if (!isClientThenable(step.root.hooks, result) || swapInTree(result, step.call.target, step.wrapper) !== result)
    return follow(step, result, 'at once', member?.gives);
  // Each step of a builder may change what it promises, so only the value can tell.
  const deliver = (value: unknown): unknown => follow(step, value, 'later', undefined, true);
  const watched = watchThenable(step.root.hooks, result, {
    claim: () => undefined,
    deliver,
    isFurther: isDeclaredThenable,
  });
  return follow(step, watched, 'at once', member?.gives || undefined);
}

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** Whether a call is still at work. A function that the client calls after that is a listener, and not its body. */
interface Progress {
  hasEnded: boolean;
}

function passArguments(step: Step, call: CallRecord, member: TableMember | undefined, progress: Progress): Passed {
  const { root, level, wrapper, named } = step;
  const functions = call.args.filter((arg) => typeof arg === 'function' && safely(isMethod, arg));
  step.runsFunction = functions.length > 0;
  // What a proxy keeps alive must not include the arguments.
  const lasting: Step = {
    root,
    level,
    wrapper,
    call: { method: call.method, path: call.path, target: call.target },
    named,
    // The function that is handed the outcome has not made it.
    runsFunction: functions.length > 1,
  };
  const receive: Receive = (value, position, isAnswer) => {
    // A bare function that a callback is handed, such as `done`, is no object to follow.
    if (typeof value === 'function' && safely(isMethod, value))
      return root.callbacks.get(value)?.original ?? swapInTree(value, lasting.call.target, wrapper);
    // Anything but an emitter may be there to take handles, as the batch of a write hook is, and has to unwrap them.
    const isHeard = progress.hasEnded && !isAnswer && isObject(value) && hasMethod(value, 'on');
    return follow(lasting, value, isHeard ? 'heard' : 'later', member?.hands?.[position], isAnswer);
  };
  return passFunctions(root, call, functions, member, receive, !!named);
}

/** A call that gives nothing to wait for has ended when it returns, or when it calls its error-first callback. */
function endWith(progress: Progress, result: unknown, reply: Reply | undefined): void {
  if (reply?.state === 'waiting' && reply.confidence !== 'unlikely')
    reply.hearers.push(() => (progress.hasEnded = true));
  else if (!isDeclaredThenable(result)) progress.hasEnded = true;
}

export function callAndFollow(step: Step, call: CallRecord, forward: Forward, declared?: Declared): unknown {
  const { root, level, wrapper } = step;
  if (wrapper === level.tree.root) level.tree.target = call.target;
  const member = methodOf(root, wrapper, call.method);
  const progress = call.args.some(isFunction) ? { hasEnded: false } : undefined;
  const passed = progress && passArguments(step, call, member, progress);
  const awaited = passed?.awaited;
  const outer = root.calling;
  root.calling = awaited?.reply;
  const context = awaited?.reply.context;
  let result: unknown;
  try {
    result = invoke(
      level,
      passed ? { method: call.method, path: call.path, args: passed.args, target: call.target } : call,
      context ? (last, args) => context.call(() => forward(last, args)) : forward,
      (member as Declared | undefined) ?? declared,
    );
  } catch (cause) {
    if (awaited) withdraw(awaited.callback, awaited.reply);
    throw cause;
  } finally {
    root.calling = outer;
  }
  if (awaited) awaited.reply.hasReturned = true;
  const followed = followOutcome(step, result, member, progress);
  if (progress) endWith(progress, followed, awaited?.reply);
  if (awaited && isClientPromise(root.hooks, followed)) return besideCallback(followed, awaited);
  // The function may live long, and must not keep the arguments of a finished call alive.
  if (awaited?.reply.confidence === 'unlikely' && !awaited.reply.namesError) withdraw(awaited.callback, awaited.reply);
  return followed;
}

/** What the caller gets for the value of a data member. */
export function followMember(
  root: Root,
  wrapper: Members,
  key: PropertyKey,
  value: Members,
  isNamed: boolean,
  wrap: (isWanted: boolean, path?: string) => unknown,
): unknown {
  const { type: ownerType, names } = placeOf(root, wrapper);
  const member = memberIn(ownerType, key);
  const isMethodByType = member?.promising !== undefined;
  const type: TableType | undefined = isMethodByType ? { members: [[[CALL], member]] } : typeAt(root, member?.gives);
  const [owner, client]: Members[] = [wrapper[TARGET], wrapper[HOOKS].tree.target];
  const says = !isMethodByType && member?.gives === false ? false : type?.works;
  const isMadeUp = !(key in (owner as Members));
  const isWanted = isHandle(value, root.evidence, {
    arrival: isMadeUp ? 'made up' : 'member',
    says,
    owner,
    client,
    mayBeKept: () => !isMadeUp,
  });
  if (viewed.has(value) || (!isWanted && !isNamed && !isMethodByType)) return viewed.get(value) ?? value;
  // An entry of a dictionary goes by its class, as a result does.
  const isEntry =
    !isNamed && !!names && !names.has(key) && typeof value === 'object' && dataIn(owner as Members, key) === value;
  const origin = {
    call: { method: CALL, path: wrapper[PATH].slice(0, -1), target: value },
    path: wrapper[PATH],
    root: client,
  };
  return placed(
    root,
    wrap(isWanted, isEntry ? safely(pathFor, value, origin, root.paths, type?.name) : undefined),
    value,
    type,
  );
}

/** What the caller gets for a new instance of a class that has been followed, such as a document of a model. */
export function followInstance(root: Root, wrapper: Members, instance: Members): unknown {
  const call = { method: CALL, path: wrapper[PATH].slice(0, -1), target: wrapper[TARGET] };
  return follow(
    { root, level: wrapper[HOOKS], wrapper, call, named: false, runsFunction: false },
    instance,
    'later',
    undefined,
    true,
  );
}
