import type * as Babel from '@babel/core';
import type { Compiled, Edit, Import } from '@wrapless/compiler';
import { withImports } from '@wrapless/service';
import { type BabelApi, VERBATIM } from './classes.ts';

type Path = Babel.NodePath;
type Program = Babel.NodePath<Babel.types.Program>;

function fits(edit: Edit, path: Path): boolean {
  if (path.node.start !== edit.start) return false;
  if (path.node.end !== edit.end) return false;
  if (edit.kind === 'property') return path.isObjectExpression();
  if (edit.kind === 'members') return path.isExpressionStatement();
  if (edit.kind === 'removeBlock') return path.isStaticBlock();
  if (edit.kind !== 'arguments') return path.isExpression();
  return path.isCallExpression() || path.isOptionalCallExpression() || path.isNewExpression();
}

/** The node of each edit, by its place in the parsed text. All are found before any changes, so none goes stale. */
function findPlaces(program: Program, edits: Edit[]): [Edit, Path][] {
  const pending = new Set(edits);
  const found: [Edit, Path][] = [];
  program.traverse({
    enter(path) {
      const { start, end } = path.node;
      const inside = [...pending].filter(
        (edit) => edit.start >= (start ?? 0) && edit.start < (end ?? Number.POSITIVE_INFINITY),
      );
      if (inside.length === 0) return path.skip();
      for (const edit of inside.filter((each) => fits(each, path))) {
        pending.delete(edit);
        found.push([edit, path]);
      }
    },
  });
  if (pending.size > 0) {
    throw program.buildCodeFrameError(
      'wrapless: another plugin has rewritten a call site. List "wrapless/babel" first in `plugins`',
    );
  }
  return found;
}

/** Changes the call sites, and the sets of hooks that carry variables to them. */
export function editCallSites({ types, template }: BabelApi, program: Program, { edits, copied }: Compiled): void {
  const expression = (code: string): Babel.types.Expression =>
    types.isValidIdentifier(code) ? types.identifier(code) : template.expression.ast(code, VERBATIM);
  const inPlace = edits.filter(({ kind }) => kind !== 'removeImport');
  for (const [edit, path] of findPlaces(program, inPlace)) {
    const { node } = path;
    if (edit.kind === 'expression') path.replaceWith(Object.assign(expression(edit.code), { loc: node.loc }));
    else if (edit.kind === 'arguments')
      (node as Babel.types.CallExpression).arguments.splice(
        edit.count,
        Number.POSITIVE_INFINITY,
        ...edit.codes.map(expression),
      );
    else if (edit.kind === 'property')
      (node as Babel.types.ObjectExpression).properties.unshift(
        types.objectProperty(expression(edit.key), expression(edit.value), true),
      );
    // Not `path.remove()`, after which the imports that only the members will use would look unused.
    else (path.container as Babel.types.Node[]).splice((path.container as Babel.types.Node[]).indexOf(node), 1);
  }
  // Another plugin may look for the uses of a variable before `editTopLevel` has run.
  if (copied.spans.length > 0) program.scope.crawl();
}

function importOf({ types }: BabelApi, { name, from, isRequire }: Import): Babel.types.Statement {
  const [local, specifier] = [types.identifier(name), types.stringLiteral(from)];
  if (!isRequire) return types.importDeclaration([types.importNamespaceSpecifier(local)], specifier);
  const required = types.callExpression(types.identifier('require'), [specifier]);
  return types.variableDeclaration('const', [types.variableDeclarator(local, required)]);
}

/** Adds the generated classes and their imports, and removes the imports that only served the call sites. */
export function editTopLevel(
  api: BabelApi,
  program: Program,
  { edits, imports }: Compiled,
  classes: Babel.types.Statement[],
): void {
  const written = program.node.body;
  const body = withImports(
    written,
    imports,
    ({ end }) => end ?? undefined,
    (each) => importOf(api, each),
  );
  for (const { start } of edits.filter(({ kind }) => kind === 'removeImport')) {
    const at = body.findIndex((each) => each.start === start);
    const [removed] = at < 0 ? [] : body.splice(at, 1);
    // The comments above the import stay at the top, where a licence or a pragma belongs.
    const previous = body[at - 1];
    const heir = previous && !written.includes(previous) ? previous : body[at];
    if (heir && removed?.leadingComments)
      heir.leadingComments = [...removed.leadingComments, ...(heir.leadingComments ?? [])];
  }
  program.node.body = [...body, ...classes];
  program.scope.crawl();
}
