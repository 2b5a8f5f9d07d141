// Puts the members that take the place of a call of `forward` into the user's class.
import type * as Babel from '@babel/core';
import type { Compiled } from '@wrapless/compiler';
import { positionsIn } from '@wrapless/service';
import { type BabelApi, locationOf, VERBATIM } from './classes.ts';

type Node = Babel.types.Node;

/** The members use private names that only the user's class declares. */
const LENIENT = { ...VERBATIM, errorRecovery: true };

/**
 * Returns a function that has the members lead back to their calls. It is to be called once every plugin has run, since
 * coverage would count a member that had a place before that.
 */
export function addForwarders({ types, template }: BabelApi, file: Babel.BabelFile, { edits }: Compiled): () => void {
  const additions = edits.filter((edit) => edit.kind === 'members');
  if (additions.length === 0) return () => {};
  const classes = new Map<unknown, Babel.types.Class>();
  types.traverseFast(file.ast, (node) => void (types.isClass(node) && classes.set(node.end, node)));
  const places = new Map<Node, number>();
  for (const { members, classEnd, at, start } of additions) {
    const written = classes.get(classEnd)?.body.body;
    if (!written) {
      throw file.path.buildCodeFrameError(
        'wrapless: another plugin has rewritten a class that uses forward(). List "wrapless/babel" first in `plugins`',
      );
    }
    const code = `(class {${members.map((member) => member.code).join('\n')}})`;
    const { body } = template.expression.ast(code, LENIENT) as Babel.types.ClassExpression;
    types.traverseFast(body, (node) => void places.set(node, start));
    const next = written.findIndex(({ end }) => (end ?? 0) > at);
    written.splice(next < 0 ? written.length : next, 0, ...body.body);
  }
  return () => {
    const positionAt = positionsIn(file.code);
    for (const [node, place] of places) node.loc ??= locationOf(positionAt(place));
  };
}
