// The operations that the ready-made hooks would report with `operations: true`, and do not without it.
import { CALL } from '@wrapless/runtime/rules';
import type { ClientMember, ClientModel } from '../client-model.ts';
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import type { Expression, KnownType } from '../model.ts';
import { type Following, followingOf } from './branches.ts';
import type { Sets } from './sets.ts';
import { listOf } from './warnings.ts';

/** The mark in the type of what `traced`, `timed` and `logged` give. */
const REPORTS = '~wrapless.reports';

/** A value of type `any` may have that mark as it may have any other. */
export const isReporter = (set: Expression): boolean =>
  set.kind === 'hidden' && set.mayHave(REPORTS) && !set.mayHave(`${REPORTS}!`);

/** The first way to each type that `passes` lets through, nearest first, with its last dot. */
function waysInto(model: ClientModel, passes: (member: ClientMember) => boolean): Map<number, string> {
  const ways = new Map([[0, '']]);
  for (const [position, path] of ways) {
    for (const member of model[position]?.members.filter(passes) ?? []) {
      const onward = member.key === CALL && path ? path : `${path}${member.key}.`;
      for (const edge of [member.gives, member.promises, ...member.hands]) {
        // The call that gives a thenable or a stream is reported when that ends.
        if (typeof edge === 'number' && !ways.has(edge) && !model[edge]?.isOutcome) ways.set(edge, onward);
      }
    }
  }
  return ways;
}

function unreachedPaths(model: ClientModel, { deep, results, data }: Following): string[] {
  const reached = waysInto(model, ({ key, isMethod }) => (isMethod ? results.has(key) : !!deep || data.has(key)));
  return [...waysInto(model, () => true)]
    .filter(([position]) => !reached.has(position))
    .flatMap(([position, path]) =>
      (model[position]?.members ?? [])
        .filter(({ isMethod, starts, key }) => isMethod && starts === true && key !== CALL)
        .map(({ key }) => path + key),
    );
}

export function unreachedOperations(type: KnownType, sets: Sets): Finding[] {
  const reporter = sets.all.find(isReporter);
  if (!reporter || sets.has('operations') || sets.has('only') || sets.hidesFollowing) return [];
  const paths = unreachedPaths(type.client(), followingOf(sets, true));
  return paths.length > 0 ? [finding(reporter, catalogue.unreachedOperations(listOf(paths)))] : [];
}
