import { type Node, type Variable, variableOf } from './nodes.ts';
import { namesInScopeOf } from './scopes.ts';
import { visit, withVariables } from './traverse.ts';

/** The variables and the labels that a tree declares. */
export function declaredIn(root: Node): Set<Variable> {
  const declared = new Set<Variable>();
  visit(root, (node, parent) => {
    const names = node.type === 'LabeledStatement' ? [node.label] : namesInScopeOf(node, parent);
    for (const name of names ?? []) declared.add(variableOf(name) as Variable);
  });
  return declared;
}

/** A copy that declares variables of its own, so that each variable keeps one declaration. */
export function copyOf<N extends Node>(root: N): N {
  const copies = new Map([...declaredIn(root)].map((variable) => [variable, { ...variable }]));
  return withVariables(root, (variable) => copies.get(variable));
}
