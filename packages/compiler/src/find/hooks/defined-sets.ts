// Reads the set in a call of `defineHooks`. Its own module and each module that uses it must come to the same result.
import { createHash } from 'node:crypto';
import { CALL_HOOK_NAMES } from '@wrapless/runtime/rules';
import type ts from 'typescript';
import { type Checker, spanOf } from '../../checker/checker.ts';
import { type DefinedSet, type Entry, type Expression, type FunctionValue, nameOf, type Span } from '../../model.ts';
import { isInstalled, isReactive } from '../../paths.ts';
import { isInReact } from '../react.ts';
import type { Reader } from '../symbol-keys.ts';
import { Scope } from './scope.ts';

/** Raise this whenever copies come to use a scope in another way, so that no class takes an older one for its own. */
const FORMAT = 1;

const COPIED_HOOKS: readonly unknown[] = [...CALL_HOOK_NAMES, 'aroundAsync'];

type Read = (reader: Reader, node: ts.Node) => Expression;
type Hook = Span & FunctionValue;

/** A set with the functions that its hooks name in their place. `hooks` gets those that could be copied. */
function withHooks(value: Expression, hooks: Hook[]): Expression {
  if (value.kind === 'array') return { ...value, items: value.items.map((item) => withHooks(item, hooks)) };
  if (value.kind !== 'object') return value;
  const entries = value.entries.map((entry): Entry => {
    const isHook = COPIED_HOOKS.includes(entry.key);
    const hook = isHook && entry.value.kind === 'hidden' ? entry.value.definition() : entry.value;
    if (!isHook || hook.kind !== 'function') return { ...entry, value: withHooks(entry.value, hooks) };
    hooks.push(hook);
    return { ...entry, value: hook };
  });
  return { ...value, entries };
}

/** All that a class takes from a set. */
function contentOf(value: Expression, text: string): unknown {
  if (value.kind === 'array') return value.items.map((item) => contentOf(item, text));
  if (value.kind === 'object') return value.entries.map((entry) => [nameOf(entry.key), contentOf(entry.value, text)]);
  return value.kind === 'hidden' ? null : text.slice(value.start, value.end).replace(/\r\n?/g, '\n');
}

/** Why the module will not stamp the set, if that is so. */
function whyUnstamped(reader: Reader, call: ts.Node, set: Expression): string | undefined {
  const { fileName } = reader.file;
  if (set.kind !== 'object') return 'it is not one object literal without a spread or an accessor';
  if (isInstalled(fileName)) return 'it stands in an installed package, which is not compiled';
  if (reader.checker.isCompiled?.(reader.file) === false) return 'it stands in JavaScript that is not checked, and so not compiled';
  if (isReactive(fileName)) return 'another tool rewrites its file';
  return isInReact(reader, call, set) ? 'it stands in a React component or hook' : undefined;
}

function readOnce(checker: Checker, call: ts.CallExpression, read: Read): DefinedSet {
  const [scope, hooks]: [Scope, Hook[]] = [new Scope(), []];
  const reader = { checker, file: call.getSourceFile(), scope };
  const set = withHooks(read(reader, call.arguments[0] as ts.Node), hooks);
  const what = whyUnstamped(reader, call, set);
  if (what) return { set, scope: [], copied: [], bailout: { ...spanOf(call), kind: 'unstamped', what } };
  const copyable = hooks.map((hook) => hook.read().kind === 'body');
  const members = scope.members.map(({ name, kind, path, isAssigned }) => [name, kind, path, isAssigned]);
  const content = JSON.stringify([FORMAT, contentOf(set, reader.file.text), copyable, members]);
  const stamp = createHash('sha256').update(content).digest('base64url').slice(0, 12);
  const copied = [set, ...hooks].map(({ start, end }) => ({ start, end }));
  return { set: { ...set, stamp } as Expression, scope: scope.members, copied, bailout: undefined };
}

const known = new WeakMap<Checker, Map<ts.Node, DefinedSet>>();

export function readDefinedSet(checker: Checker, call: ts.CallExpression, read: Read): DefinedSet {
  const sets = known.get(checker) ?? new Map<ts.Node, DefinedSet>();
  known.set(checker, sets);
  if (!sets.has(call)) sets.set(call, readOnce(checker, call, read));
  return sets.get(call) as DefinedSet;
}
