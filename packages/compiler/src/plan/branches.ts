// Finds the types that `deep` and `follow` reach from a wrapper's target. Each gets one class.
import { CALL, isHiddenName } from '@wrapless/runtime/rules';
import { isReachable, type KnownType, type MemberModel, nameOf, type Reach } from '../model.ts';
import type { Flag, LeadsPlan } from './plan.ts';
import type { Sets } from './sets.ts';

export const MOST_CLASSES = 500;
/** The methods of a generic builder give ever new instances of it. One way meets only this many. */
const MOST_OF_A_FAMILY = 3;

export interface Branch {
  name: string;
  type: KnownType;
  /** The first way to it, with its last dot. */
  path: string;
  /** The member that holds it, if it is a function that one holds. */
  heldBy: string | undefined;
  families: string[];
  leads: Map<MemberModel, LeadsPlan>;
}

export interface Tree {
  /** The root first. */
  branches: Branch[];
  /** The paths that the runtime takes over, by the reason. */
  unknown: string[];
  surplus: string[];
}

/** What the options ask to be followed. A class serves all paths to its type, so only names count. */
export interface Following {
  deep: Flag;
  /** Whether what `deep` reaches gets classes, and is not left to the runtime. */
  compilesDeep: boolean;
  /** Any member may turn out to be followed. */
  isLate: boolean;
  results: Set<string>;
  data: Set<string>;
}

export function followingOf(sets: Sets, expectsDeep: boolean): Following {
  const [deep, follow, { paths }] = [
    sets.flag('deep') || (sets.mayHide('operations') && 'late'),
    sets.listed('follow'),
    sets,
  ];
  return {
    deep: deep || (sets.hasStar && 'late'),
    compilesDeep: sets.hasStar || (!!deep && (expectsDeep || sets.has('deep'))),
    isLate: sets.hidesFollowing,
    results: new Set([...follow, ...paths.flatMap((path) => path.slice(0, -1))]),
    data: new Set([...follow, ...paths.flat()]),
  };
}

export const pathOf = ({ path, heldBy }: Branch, { key }: MemberModel): string =>
  key === CALL && heldBy ? path.slice(0, -1) : path + nameOf(key);

export const usesOf = ({ members, call }: KnownType): MemberModel[] => [
  ...members.filter(({ key }) => isReachable(key)),
  ...(call ? [call] : []),
];

/** Breadth first, so that the limit on classes cuts off the farthest types. */
export function growTree(name: string, type: KnownType, following: Following): Tree {
  const root: Branch = { name, type, path: '', heldBy: undefined, families: [], leads: new Map() };
  const tree: Tree = { branches: [root], unknown: [], surplus: [] };
  const indexes = new Map<string, number>();

  function classFor(reach: Reach, from: Branch, member: MemberModel): number | undefined {
    const path = pathOf(from, member);
    if (reach.kind === 'unknown') tree.unknown.push(path);
    if (reach.kind !== 'type') return undefined;
    if (indexes.size === 0) {
      const itself = type.itself();
      indexes.set(itself.kind === 'type' ? itself.id : 'root', 0);
    }
    if (indexes.has(reach.id)) return indexes.get(reach.id);
    const kin = from.families.filter((family) => family === reach.family);
    if (tree.branches.length >= MOST_CLASSES || kin.length >= MOST_OF_A_FAMILY) return void tree.surplus.push(path);
    const found = reach.read();
    if (found.kind !== 'members' || found.indexes.length > 0) return void tree.unknown.push(path);
    indexes.set(reach.id, tree.branches.length);
    tree.branches.push({
      name: reach.name ?? nameOf(member.key),
      type: found,
      path: `${path}.`,
      heldBy: member.kind === 'data' ? nameOf(member.key) : undefined,
      families: [...from.families, reach.family],
      leads: new Map(),
    });
    return indexes.get(reach.id);
  }

  function leadsOfData(from: Branch, member: MemberModel): LeadsPlan | undefined {
    const isNamed = following.data.has(nameOf(member.key));
    if (member.value.primitive || (member.private && !isNamed)) return undefined;
    const isDeep = !!following.deep && !isHiddenName(member.key);
    if (!isNamed && !(isDeep && following.compilesDeep)) return isDeep || following.isLate ? {} : undefined;
    const reach = member.leads.gives();
    if (reach.kind === 'nothing' && !isNamed && !following.isLate) return undefined;
    return { gives: classFor(reach, from, member) };
  }

  function leadsOfMethod(from: Branch, member: MemberModel): LeadsPlan | undefined {
    const names = [nameOf(member.key), ...(member.key === CALL && from.heldBy ? [from.heldBy] : [])];
    if (!names.some((each) => following.results.has(each))) return following.isLate ? {} : undefined;
    const { gives, promises, hands } = member.leads;
    return {
      gives: classFor(gives(), from, member),
      promises: classFor(promises(), from, member),
      hands: hands().map((reach) => classFor(reach, from, member)),
    };
  }

  for (const branch of tree.branches) {
    for (const member of usesOf(branch.type)) {
      const leads = (member.kind === 'data' ? leadsOfData : leadsOfMethod)(branch, member);
      if (leads) branch.leads.set(member, leads);
    }
  }
  return tree;
}

/** A member under one of its paths. */
export interface Reached {
  member: MemberModel;
  path: string;
  /** Whether hooks may be carried into what it gives. */
  isFollowed: boolean;
}

/** A class serves every way to its type, and a hook may name any of them. */
const MOST_WAYS = 2000;

/** Each member under each of its paths, the shortest first. No way meets one type twice. */
export function membersIn({ branches }: Tree): Reached[] {
  const ways = branches.slice(0, 1).map((branch) => ({ branch, met: [0] }));
  for (const { branch, met } of ways) {
    for (const [member, { gives, promises, hands = [] }] of branch.leads) {
      const [path, heldBy] = [`${pathOf(branch, member)}.`, member.kind === 'data' ? nameOf(member.key) : undefined];
      for (const index of new Set([gives, promises, ...hands])) {
        if (index === undefined || met.includes(index) || ways.length >= MOST_WAYS) continue;
        ways.push({ branch: { ...(branches[index] as Branch), path, heldBy }, met: [...met, index] });
      }
    }
  }
  return ways.flatMap(({ branch }) =>
    usesOf(branch.type).map((member) => ({
      member,
      path: pathOf(branch, member),
      isFollowed: branch.leads.has(member),
    })),
  );
}
