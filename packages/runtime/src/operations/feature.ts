// `operations: true`. Only a program that may use the flag is given this, so that no other carries its code.

import type { Grafted } from '../branches/ways.ts';
import type { Detaching } from '../forwarding/bound.ts';
import { runHooks } from '../hooks/run.ts';
import type { Begin, CallRecord, HookSet, WrappedValues } from '../model/hook-sets.ts';
import type { Operations, Rule } from '../model/levels.ts';
import type { Table } from '../model/table.ts';
import { ownLinks } from '../objects/links.ts';
import { cached, type Fn } from '../objects/values.ts';
import { type Watcher, watchOperation } from '../outcomes/operation.ts';
import { replyTo } from './arguments.ts';
import { newEvidence } from './evidence.ts';
import { callAndFollow, followInstance, followMember } from './following.ts';
import { forwarderFor } from './own-methods.ts';
import type { Root } from './root.ts';

/** The same set, with its `after` and `error` put off until each operation has ended. */
function waiting(root: Root, hooks: HookSet): HookSet {
  const { before, around, after, error, handedOut } = hooks;
  if (!after && !error) return hooks;
  const watcher: Watcher = {
    hooks,
    isObserver: false,
    calls: root,
    begin: (call) => ({ end: (hasFailed, outcome) => (hasFailed ? error : after)?.(call, outcome) }),
  };
  return {
    before,
    handedOut,
    around: (call: CallRecord, next: Fn) =>
      watchOperation(watcher, call, () => (around ? around(call, next) : next()), replyTo(root, call)),
  };
}

/** A ready-made set, which reports operations alone. Hooks that the user has spread beside its own run within it. */
function observing(root: Root, { hooks, set }: Rule, begin: Begin): HookSet {
  const { before, handedOut, eachItem, afterItems } = hooks;
  const added = (name: 'around' | 'after' | 'error'): Fn | undefined =>
    set?.[name] === hooks.watch?.own?.[name] ? undefined : hooks[name];
  const after = added('after') ?? ((eachItem || afterItems) && (() => {}));
  const inner = waiting(root, {
    around: added('around'),
    after,
    error: added('error'),
    eachItem,
    afterItems,
    handedOut,
  });
  const watcher: Watcher = { hooks: { handedOut }, begin, isObserver: true, calls: root };
  const onward = (call: CallRecord, next: Fn): Fn =>
    inner.around ? () => runHooks(inner, call, (_, args) => next(args)) : next;
  const around = (call: CallRecord, next: Fn): unknown =>
    watchOperation(watcher, call, onward(call, next), replyTo(root, call));
  const arranged: HookSet = { before, handedOut, around };
  if (!before && !inner.around) root.observers.add(arranged);
  return arranged;
}

/** Makes the sets of one root wait for operations, and gives what its tree needs to follow them. */
export function operations(rules: Rule[], handedOut: WrappedValues | undefined, table: Table = []): Operations {
  const callbacks: Root['callbacks'] = ownLinks();
  const root: Root = {
    hooks: { handedOut },
    mayRetry: rules.some(({ hooks, set }) => hooks.around && (!set || set.around !== hooks.watch?.own?.around)),
    table,
    evidence: newEvidence(handedOut, callbacks),
    observers: new Set(),
    places: new WeakMap(),
    paths: new WeakMap(),
    passedAs: ownLinks(),
    callbacks,
    calling: undefined,
    chain: undefined,
  };
  const arranged = new Map<HookSet, HookSet>();
  for (const rule of rules) {
    const { hooks } = rule;
    const begin = hooks.watch?.begin;
    rule.hooks = cached(arranged, hooks, () => (begin ? observing(root, rule, begin) : waiting(root, hooks)));
  }
  const feature: Operations & Detaching = {
    call: (level, wrapper, call, forward, named, declared) =>
      callAndFollow(
        { root, level: level as Grafted, wrapper, call, named, runsFunction: false },
        call,
        forward,
        declared,
      ),
    member: (wrapper, key, value, isNamed, wrap) => followMember(root, wrapper, key, value, isNamed, wrap),
    instance: (wrapper, instance) => followInstance(root, wrapper, instance),
    detached: forwarderFor,
  };
  return feature;
}
