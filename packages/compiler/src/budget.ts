// How much a hook adds to a class is only known once it has been through the passes, in each method.
import { ClassScope } from './lower/class-scope.ts';
import { Frame } from './lower/frame.ts';
import { lowerMethod } from './lower/method.ts';
import { ModuleScope } from './lower/module-scope.ts';
import type { FileModel } from './model.ts';
import { optimiseMethod } from './passes/index.ts';
import { BUDGET } from './plan/hooks/decisions.ts';
import type { PlannedHooks } from './plan/hooks/layers.ts';
import { type Node, notesOf } from './syntax/nodes.ts';
import { visit } from './syntax/traverse.ts';

function lengthOf(node: Node): number {
  if (node.type === 'TemplateLiteral') return node.quasis.reduce((sum, { value }) => sum + value.raw.length, 1);
  return (node.type === 'Identifier' && node.name.length) || (node.type === 'Literal' && node.raw?.length) || 1;
}

/** The length of what stands in a method for each offset of a file. `after` counts once, as methods share its second copy. */
function lengthsIn(body: Node, fileName: string): Map<number, number> {
  const lengths = new Map<number, number>();
  visit(body, (node) => {
    const { file, offset = 0 } = notesOf(node).origin ?? {};
    if (file === fileName) lengths.set(offset, Math.max(lengths.get(offset) ?? 0, lengthOf(node)));
  });
  return lengths;
}

/** The names of the first hooks that prove to be over the budget. It stops there, so the time is bounded as well. */
export function oversizedHooks(file: FileModel, { plan, inlined }: PlannedHooks): string[] {
  const suspects = inlined
    .filter(
      ({ body: { source }, methods }) => methods.length > 1 && (source.end - source.start) * methods.length > BUDGET,
    )
    .map((hook) => ({ ...hook, covers: new Set(hook.methods), length: 0 }));
  const scope = new ClassScope(new ModuleScope(file, true), plan, 'Trial');
  for (const member of new Set(suspects.flatMap(({ methods }) => methods))) {
    const method = optimiseMethod(lowerMethod(new Frame(scope, member)));
    const lengths = new Map<string, Map<number, number>>();
    for (const hook of suspects.filter(({ covers }) => covers.has(member))) {
      const { fileName, start, end } = hook.body.source;
      if (!lengths.has(fileName)) lengths.set(fileName, lengthsIn(method, fileName));
      for (const [offset, length] of lengths.get(fileName) ?? [])
        if (start <= offset && offset < end) hook.length += length;
    }
    const over = suspects.filter(({ length }) => length > BUDGET);
    if (over.length > 0) return over.map(({ name }) => name);
  }
  return [];
}
