// The changes to the user's own code.
import type { ArgumentList, DirectSite, Span } from '../model.ts';
import type { Edit, WrapperPlan } from '../plan/plan.ts';
import type { ModuleScope } from './module.ts';

export const replacing = ({ start, end }: Span, code: string): Edit => ({ kind: 'expression', start, end, code });

/** Passes one more argument at `position`, with `undefined` for those before it that were left out. */
export function passing({ start, end, count, endOfLast }: ArgumentList, position: number, code: string): Edit {
  const codes = [...Array<string>(position - count).fill('void 0'), code];
  return { kind: 'arguments', start, end, count, at: endOfLast, until: endOfLast, codes };
}

/** Passes the variables that inlined hooks capture, in place of the options if nothing is left of those. */
export function passingCaptured({ arguments: call, options }: DirectSite, { hooks }: WrapperPlan): Edit[] {
  if (hooks.kind !== 'layers' || !call || !options) return [];
  const codes = hooks.kept.flatMap((each) => (each.kind === 'argument' ? each.name : []));
  const { start, end, endOfFirst, endOfLast: until } = call;
  if (!hooks.takesOptions) return [{ kind: 'arguments', start, end, count: 1, at: endOfFirst, until, codes }];
  return codes.length > 0 ? [{ kind: 'arguments', start, end, count: call.count, at: until, until, codes }] : [];
}

/** Has each set that stands away from its call sites carry the variables that its hooks capture. */
export function carrying(module: ModuleScope, carried: (Span & { name: string })[]): Edit[] {
  return [...new Map(carried.map(({ start, end }) => [start, end]))].map(([start, end]) => {
    const names = new Set(carried.flatMap((each) => (each.start === start ? each.name : [])));
    const entries = [...names].map((name) => (name === 'this' ? 'this: this' : name));
    return { kind: 'property', start, end, key: module.helper('CAPTURED'), value: `{ ${entries.join(', ')} }` };
  });
}

/** Options that are dropped take the edits inside them along. */
export function withoutDropped(edits: Edit[]): Edit[] {
  const dropped = edits.filter((edit) => edit.kind === 'arguments' && edit.at < edit.until) as (Edit & {
    kind: 'arguments';
  })[];
  return edits.filter(({ start, end }) => !dropped.some(({ at, until }) => at <= start && end <= until));
}
