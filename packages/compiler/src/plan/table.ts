// From the types that a client leads to, to the table that the runtime follows operations by.

import type { Lead, Table, TableMember, TableType } from '@wrapless/runtime/internal';
import { givesPromise } from '@wrapless/runtime/rules';
import type { ClientMember, ClientModel, ClientType, Edge } from '../client-model.ts';

const edgesOf = ({ gives, promises, hands }: ClientMember): Edge[] => [gives, promises, ...hands];

/** The positions of the types that pass the test, or lead to one that does. */
function leadingTo(model: ClientModel, test: (type: ClientType) => boolean): Set<number> {
  const sources = model.map((): number[] => []);
  for (const [position, { members }] of model.entries())
    for (const edge of new Set(members.flatMap(edgesOf))) if (typeof edge === 'number') sources[edge]?.push(position);
  const found = new Set(model.flatMap((type, position) => (test(type) ? position : [])));
  for (const position of found) for (const source of sources[position] ?? []) found.add(source);
  return found;
}

/** The types that show an operation, in themselves or beyond. */
export const workingTypes = (model: ClientModel): Set<number> =>
  leadingTo(model, ({ isOutcome, members }) => isOutcome || members.some(({ starts }) => starts === true));

/** How an object is printed says nothing of what it can do. */
const leavesRoom = (member: ClientMember): boolean =>
  !/^(toJSON|inspect|valueOf)$/.test(member.key) && (!!member.starts || edgesOf(member).includes(undefined));

function entryFor(member: ClientMember, model: ClientModel, leadFor: (edge: Edge) => Lead | undefined): TableMember {
  const gives = leadFor(member.gives);
  if (!member.isMethod) return gives ? { gives } : {};
  const promises = leadFor(member.promises);
  const given = typeof member.gives === 'number' ? model[member.gives] : undefined;
  // What a callback is handed may start no work and yet take handles, as a batch does. The value shows whether.
  const hasMethods = (edge: Edge): boolean =>
    typeof edge === 'number' && !!model[edge]?.members.some(({ isMethod }) => isMethod);
  // A type that has not been read may be a thenable too.
  const mayWait =
    member.gives === undefined ||
    member.gives === 'entity' ||
    !!given?.isOutcome ||
    (!!given?.isOpen && given.members.length === 0);
  const isThenable = !givesPromise(member.promising) && !!given?.members.some(({ key }) => key === 'then');
  return {
    promising: isThenable ? 'thenable' : member.promising || (mayWait && 'maybe'),
    ...(member.callback !== undefined && { callback: member.callback }),
    ...(gives !== undefined && { gives }),
    ...(promises !== undefined && { promises }),
    ...((member.callback !== undefined || member.hands.length > 0) && {
      hands: member.hands.map((edge) => (leadFor(edge) === false && hasMethods(edge) ? null : (leadFor(edge) ?? null))),
    }),
  };
}

function grouped(entries: [string, TableMember][]): TableType['members'] {
  const groups = new Map<string, [string[], TableMember]>();
  for (const [key, entry] of entries) {
    const text = JSON.stringify(entry);
    if (text !== '{}') (groups.get(text) ?? groups.set(text, [[], entry]).get(text))?.[0].push(key);
  }
  return [...groups.values()];
}

/**
 * A type that leads to no operation is left out, and types of which the same is known share an entry. Sharing makes
 * those that lead to them alike in turn, so it is repeated until the table stops shrinking.
 */
function tableOf(model: ClientModel): Table {
  const working = workingTypes(model);
  const doubtful = leadingTo(model, ({ isOpen, members }) => isOpen || members.some(leavesRoom));
  const isKept = (position: number): boolean => position === 0 || working.has(position) || doubtful.has(position);
  const listed = [...model.keys()].filter(
    (position) =>
      position === 0 || (isKept(position) && (model[position]?.members.length || model[position]?.isDictionary)),
  );
  let places = new Map(listed.map((position, place) => [position, place]));
  for (let size = listed.length; ; ) {
    const table = new Map<string, [place: number, type: TableType]>();
    const next = new Map<number, number>();
    for (const position of listed) {
      const { name, isOpen, isDictionary, members } = model[position] as ClientType;
      const leadFor = (edge: Edge): Lead | undefined => {
        if (edge === 'entity') return false;
        if (typeof edge === 'number' && isKept(edge)) return places.get(edge);
        return edge === undefined || (isOpen && position > 0) ? undefined : false;
      };
      const type: TableType = {
        ...(name && { name }),
        ...(working.has(position) && { works: true }),
        ...(isDictionary && { isDictionary }),
        members: grouped(members.map((member) => [member.key, entryFor(member, model, leadFor)])),
      };
      const text = JSON.stringify(type);
      if (!table.has(text)) table.set(text, [table.size, type]);
      next.set(position, table.get(text)?.[0] ?? 0);
    }
    if (table.size === size) return [...table.values()].map(([, type]) => type);
    [places, size] = [next, table.size];
  }
}

/** As JSON, which is a little longer than the minified module. */
const MOST_CHARACTERS = 150_000;

/** A table that would be too large leaves the types that are furthest from the client to their values. */
export function planTable(model: ClientModel): Table {
  for (let kept = model.length; ; kept = Math.floor(kept * 0.75)) {
    const unread: ClientType = { name: undefined, isOutcome: false, isOpen: true, members: [] };
    const table = tableOf(model.map((type, position) => (position < kept ? type : unread)));
    if (kept === 1 || JSON.stringify(table).length <= MOST_CHARACTERS) return table;
  }
}
