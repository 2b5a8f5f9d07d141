// Edits are planned on the file as it was written (`source`), and made on what earlier transformers left (`file`).
import { type Compiled, catalogue, type Diagnostic, type Edit, finding, locate, type Span } from '@wrapless/compiler';
import type ts from 'typescript';

type TypeScript = typeof ts;

export const holdsEdit = ({ pos, end }: ts.Node, edits: readonly (Span & { classEnd?: number })[]): boolean =>
  edits.some(
    (edit) => (pos <= edit.start && edit.end <= end) || (pos < (edit.classEnd ?? -1) && (edit.classEnd ?? 0) <= end),
  );

/** Where a class ended as it was written, which is how an edit names it. */
export const classEndOf = (typescript: TypeScript, node: ts.Node): number | undefined =>
  typescript.isClassLike(node) ? typescript.getOriginalNode(node).end : undefined;

function nodesIn(typescript: TypeScript, root: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (!enters(node)) return;
    nodes.push(node);
    typescript.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

function isOfKind(typescript: TypeScript, node: ts.Node, { kind }: Edit): boolean {
  if (kind === 'arguments') return typescript.isCallExpression(node) || typescript.isNewExpression(node);
  if (kind === 'property') return typescript.isObjectLiteralExpression(node);
  if (kind === 'members') return typescript.isExpressionStatement(node);
  if (kind === 'removeBlock') return typescript.isClassStaticBlockDeclaration(node);
  if (kind === 'removeImport')
    return typescript.isImportDeclaration(node) || typescript.isImportEqualsDeclaration(node);
  return typescript.isExpression(node);
}

/** The nodes of `file` that the edits apply to. */
export function findPlaces(
  typescript: TypeScript,
  file: ts.SourceFile,
  source: ts.SourceFile,
  edits: readonly Edit[],
): Map<ts.Node, Edit> {
  const editsByEnd = new Map<number, Edit[]>();
  for (const edit of edits) editsByEnd.set(edit.end, [...(editsByEnd.get(edit.end) ?? []), edit]);
  const places = new Map<ts.Node, Edit>();
  const nodes = nodesIn(typescript, file, (each) => file !== source || holdsEdit(each, edits));
  const classEnds = new Set(nodes.map((node) => classEndOf(typescript, node)));
  for (const node of nodes) {
    const written = typescript.getOriginalNode(node);
    const fits = (edit: Edit): boolean => isOfKind(typescript, node, edit) && written.getStart(source) === edit.start;
    const edit = editsByEnd.get(written.end)?.find(fits);
    if (edit && (edit.kind !== 'members' || classEnds.has(edit.classEnd))) places.set(node, edit);
  }
  return places;
}

/** Whether an earlier transformer has touched a set of hooks that we would copy as it was written. */
export function hasChangedHook(
  typescript: TypeScript,
  file: ts.SourceFile,
  source: ts.SourceFile,
  { copied }: Compiled,
): boolean {
  if (file === source || copied.spans.length === 0) return false;
  const present = new Set(nodesIn(typescript, file));
  const isCopied = (node: ts.Node): boolean =>
    copied.spans.some(({ start, end }) => node.end === end && node.getStart(source) === start);
  return nodesIn(typescript, source, (node) => holdsEdit(node, copied.spans)).some(
    (node) => isCopied(node) && !present.has(node),
  );
}

/** An error for each call site that is still in the file, but in new nodes. One that was dropped needs no class. */
export function rebuiltCallSites(
  typescript: TypeScript,
  file: ts.SourceFile,
  source: ts.SourceFile,
  { edits, sites }: Compiled,
  places: Map<ts.Node, Edit>,
): Diagnostic[] {
  const placed = new Set(places.values());
  const lost = edits.filter((edit) => edit.kind !== 'removeImport' && !placed.has(edit));
  if (lost.length === 0) return [];
  const remaining = nodesIn(typescript, file).filter(typescript.isIdentifier);
  const isNew = (node: ts.Node): boolean => typescript.getOriginalNode(node).pos < 0;
  return sites
    .filter(({ start, end }) => {
      if (!lost.some((edit) => edit.start === start)) return false;
      const name = /[\w$]*$/.exec(source.text.slice(start, end))?.[0];
      return remaining.some((each) => each.text === name && (isNew(each) || each.end === end));
    })
    .map((site) => locate(finding(site, catalogue.rebuiltCallSite()), 'error', source.fileName, source.text));
}
