// Puts the members that take the place of a call of `forward` into the user's class.
import type * as Babel from '@babel/core';
import type { Edit } from '@wrapless/compiler';
import { type BabelApi, VERBATIM } from './classes.ts';

type Node = Babel.types.Node;

/** Each node that was added, with the place of the call that it leads back to. */
export type Forwarders = Map<Node, Babel.types.SourceLocation>;

/** The members use private names that only the user's class declares. */
const LENIENT = { ...VERBATIM, errorRecovery: true };

function classEndingAt({ types }: BabelApi, program: Node, end: number): Babel.types.Class | undefined {
  let found: Babel.types.Class | undefined;
  types.traverseFast(program, (node) => {
    if (types.isClass(node) && node.end === end) found = node;
  });
  return found;
}

export function addForwarders(api: BabelApi, program: Babel.NodePath, places: [Edit, Babel.NodePath][]): Forwarders {
  const added: Forwarders = new Map();
  const removed = places.filter(([{ kind }]) => kind === 'members' || kind === 'removeBlock');
  const owners = removed.map(([edit]) => edit.kind === 'members' && classEndingAt(api, program.node, edit.classEnd));
  for (const [index, [edit, path]] of removed.entries()) {
    if (edit.kind !== 'members') continue;
    const owner = owners[index];
    if (!owner)
      throw path.buildCodeFrameError('wrapless: another plugin has rewritten this class. List "wrapless/babel" first');
    const code = `(class {${edit.members.map((member) => member.code).join('\n')}})`;
    const { body } = api.template.expression.ast(code, LENIENT) as Babel.types.ClassExpression;
    const start = path.node.loc?.start;
    if (start) api.types.traverseFast(body, (node) => void added.set(node, { start, end: start } as never));
    const members = owner.body.body;
    const next = members.findIndex(({ end }) => (end ?? 0) > edit.at);
    members.splice(next < 0 ? members.length : next, 0, ...body.body);
  }
  for (const [, { container, node }] of removed) (container as Node[]).splice((container as Node[]).indexOf(node), 1);
  return added;
}

/** To be called once every plugin has run. Coverage would count a member that had a place before that. */
export function placeForwarders(forwarders: Forwarders | undefined): void {
  for (const [node, place] of forwarders ?? []) node.loc ??= place;
}
