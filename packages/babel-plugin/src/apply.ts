import type * as Babel from '@babel/core';
import type { Compiled, Edit, Import } from '@wrapless/compiler';

export type BabelApi = Pick<typeof Babel, 'types' | 'template'>;
type Path = Babel.NodePath;

/** Generated code is taken as it is: nothing in it is a placeholder. */
const VERBATIM = { placeholderPattern: false } as const;

/** Makes the compiler's changes to Babel's syntax tree, finding nodes by their place in the parsed text. */
export function applyEdits(
  { types, template }: BabelApi,
  program: Babel.NodePath<Babel.types.Program>,
  compiled: Compiled,
): void {
  const expression = (code: string): Babel.types.Expression => template.expression.ast(code, VERBATIM);
  const pending = new Set(compiled.edits);

  const fits = (edit: Edit, path: Path): boolean =>
    path.node.start === edit.start &&
    {
      expression: path.node.end === edit.end && path.isExpression(),
      arguments: path.node.end === edit.end && (path.isCallExpression() || path.isOptionalCallExpression()),
      parameter: path.listKey === 'params',
      removeImport: path.isStatement(),
    }[edit.kind];

  // The places are all found before any changes, so that no path goes stale during the walk.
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

  const importOf = ({ name, from, isRequire }: Import): Babel.types.Statement =>
    isRequire
      ? types.variableDeclaration('const', [
          types.variableDeclarator(
            types.identifier(name),
            template.expression.ast(`require(${JSON.stringify(from)})`, VERBATIM),
          ),
        ])
      : types.importDeclaration([types.importNamespaceSpecifier(types.identifier(name))], types.stringLiteral(from));
  const imports = [...compiled.imports];
  const body = program.node.body.flatMap((statement) => {
    const due = imports.filter(({ at }) => at < (statement.end ?? 0));
    return [...imports.splice(0, due.length).map(importOf), statement];
  });

  for (const [edit, path] of found) {
    const { node } = path;
    if (edit.kind === 'expression') path.replaceWith(Object.assign(expression(edit.code), { loc: node.loc }));
    else if (edit.kind === 'arguments')
      (node as Babel.types.CallExpression).arguments.push(...edit.codes.map(expression));
    else if (edit.kind === 'parameter') {
      const { params } = path.parent as Babel.types.ArrowFunctionExpression;
      params.splice(params.indexOf(node as never), 1, ...edit.names.map((name) => types.identifier(name)));
    } else {
      const at = body.indexOf(node as never);
      body.splice(at, 1);
      // The comments above the import stay at the top, where a licence or a pragma belongs.
      const heir = body[at - 1] && !body[at - 1]?.loc ? body[at - 1] : body[at];
      if (heir && node.leadingComments)
        heir.leadingComments = [...node.leadingComments, ...(heir.leadingComments ?? [])];
    }
  }
  program.node.body = [...body, ...imports.map(importOf), ...template.statements.ast(compiled.code, VERBATIM)];
  program.scope.crawl();
}
