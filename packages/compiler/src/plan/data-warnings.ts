// No hook runs for data. These warn where the author of a set is likely to think otherwise.
import { CALL_HOOK_NAMES, isHiddenName, isOptionalName } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import { type Expression, nameOf } from '../model.ts';
import { membersIn, type Reached, type Tree } from './branches.ts';
import { isWithin, Sets } from './sets.ts';
import { listedPaths } from './unknown-paths.ts';
import { isReporter } from './unreached.ts';
import { listOf } from './warnings.ts';

/** The slot for a listener, such as `onmessage`, is called by the target and not through the wrapper. */
const isMeantToBeCalled = ({ member }: Reached): boolean =>
  !member.private &&
  !isHiddenName(member.key) &&
  !/^(on.+|constructor)$/.test(nameOf(member.key)) &&
  member.holdsFunction();

/** The functions that one set would run for if they were methods. A name under `only` is followed, and so is hooked. */
function skippedBy(set: Expression, functions: Reached[]): Reached[] {
  const own = new Sets(set);
  const except = own.listed('except');
  // A list whose names are not known may well leave these out.
  if (own.has('only') || (own.has('except') && except.length === 0)) return [];
  const covered = functions.filter(({ path }) => !except.some((each) => isWithin(path, each)));
  const parts = set.kind === 'hidden' ? [set, ...set.parts] : [set];
  if (CALL_HOOK_NAMES.some((name) => own.has(name)) || parts.some(isReporter)) return covered;
  return own.has('aroundAsync') ? covered.filter(({ member }) => member.result() !== 'other') : [];
}

function skippedFunctions(sets: Sets, data: Reached[]): Finding[] {
  const functions = data.filter((each) => !each.isFollowed && isMeantToBeCalled(each));
  if (functions.length === 0) return [];
  return sets.all.flatMap((set) => {
    const paths = skippedBy(set, functions).map(({ path }) => path);
    return paths.length > 0 ? finding(set, catalogue.skippedFunctions(listOf(paths))) : [];
  });
}

/** A name of data that has methods stands for those. */
const namedData = (sets: Sets, data: Reached[]): Finding[] =>
  listedPaths(sets, 'only')
    .filter(({ path }) => !isOptionalName(path))
    .filter(({ path }) => data.some((each) => each.path === path && each.member.leads.gives().kind === 'nothing'))
    .map(({ place, path }) => finding(place, catalogue.namedData(path)));

export function dataWarnings(sets: Sets, tree: Tree): Finding[] {
  if (sets.all.length === 0) return [];
  const data = membersIn(tree).filter(({ member }) => member.kind === 'data');
  return [...skippedFunctions(sets, data), ...namedData(sets, data)];
}
