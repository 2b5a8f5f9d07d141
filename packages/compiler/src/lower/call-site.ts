// The changes to the user's own code.
import type { ArgumentList, CallSite, DirectSite, Span } from '../model.ts';
import type { Edit, WrapperPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import type { ES, Expression } from '../syntax/nodes.ts';
import type { Helper, ModuleScope } from './module-scope.ts';

export type Change = Edit<Expression, b.ClassMember>;

export const replacing = ({ start, end }: Span, code: Expression): Change => ({ kind: 'expression', start, end, code });

/** Passes one more argument at `position`, with `undefined` for those before it that were left out. */
export function passing({ start, end, count, endOfLast }: ArgumentList, position: number, code: Expression): Change {
  const codes = [...Array<Expression>(position - count).fill(b.literal(undefined)), code];
  return { kind: 'arguments', start, end, count, at: endOfLast, until: endOfLast, codes };
}

/** A captured variable as the user's own code names it. */
const captured = (name: string): Expression => (name === 'this' ? b.THIS : b.name(name));

/** Passes the variables that inlined hooks capture, in place of the options if nothing is left of those. */
export function passingCaptured({ arguments: call, options }: DirectSite, { hooks }: WrapperPlan): Change[] {
  if (hooks.kind !== 'layers' || !call || !options) return [];
  const codes = hooks.stored.flatMap((each) => (each.kind === 'argument' ? captured(each.captured) : []));
  const { start, end, endOfFirst, endOfLast: until } = call;
  if (!hooks.takesOptions) return [{ kind: 'arguments', start, end, count: 1, at: endOfFirst, until, codes }];
  return codes.length > 0 ? [{ kind: 'arguments', start, end, count: call.count, at: until, until, codes }] : [];
}

/** Has each set that stands away from its call sites hold the variables that its hooks capture. */
export function holdingCaptured(module: ModuleScope, holders: (Span & { name: string })[]): Change[] {
  return [...new Map(holders.map(({ start, end }) => [start, end]))].map(([start, end]) => {
    const names = new Set(holders.flatMap((each) => (each.start === start ? each.name : [])));
    const entries = [...names].map(
      (name): ES.Property => ({ ...b.property('name', captured(name)), key: b.name(name), shorthand: name !== 'this' }),
    );
    return { kind: 'property', start, end, key: module.helper('CAPTURED'), value: b.object(entries) };
  });
}

/** Without its import the fallback is never loaded, even where nothing shakes the tree. */
export const removingImports = (module: ModuleScope, replaced: ReadonlySet<CallSite>): Change[] =>
  module.file.imports
    .filter(({ sites }) => sites.every((site) => replaced.has(site)))
    .flatMap(({ start, end, helpers }): Change[] => [
      { kind: 'removeImport', start, end },
      ...helpers.map(({ name, ...span }) => replacing(span, module.helper(name as Helper))),
    ]);

/** Options that are dropped take the changes inside them along. */
export function withoutDropped(changes: Change[]): Change[] {
  const dropped = changes.flatMap((each) => (each.kind === 'arguments' && each.at < each.until ? each : []));
  return changes.filter(({ start, end }) => !dropped.some(({ at, until }) => at <= start && end <= until));
}
