// Gives each variable its final name. Two variables only need different names where one would hide the other.
import { type Node, type Statement, type Variable, variableOf } from '../syntax/nodes.ts';
import { isOutsideScope, namesInScopeOf } from '../syntax/scopes.ts';
import { forEachChild } from '../syntax/traverse.ts';
import { RESERVED_WORDS } from './reserved-words.ts';

export type Names = ReadonlyMap<Variable, string>;

interface Scope {
  parent: Scope | undefined;
  variables: Set<Variable | undefined>;
  /** The names given so far to its own variables, and to those from outside that are used in it. */
  declared: Set<string>;
  used: Set<string>;
}

interface Extent {
  homes: Set<Scope>;
  /** The scopes between a use of the variable and its declaration. */
  crosses: Set<Scope>;
}

const newScope = (parent: Scope | undefined, variables: Iterable<Variable | undefined>): Scope => ({
  parent,
  variables: new Set(variables),
  declared: new Set(),
  used: new Set(),
});

function numbered(wanted: string, isFree: (name: string) => boolean): string {
  let name = wanted;
  for (let count = 2; RESERVED_WORDS.has(name) || !isFree(name); count++) name = wanted + count;
  return name;
}

class Analysis {
  readonly extents = new Map<Variable, Extent>();
  readonly labels = new Map<Variable, string>();
  readonly #openLabels: string[] = [];

  #use(variable: Variable, from: Scope): void {
    const extent = this.extents.get(variable) ?? { homes: new Set(), crosses: new Set() };
    this.extents.set(variable, extent);
    for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
      if (scope.variables.has(variable)) return void extent.homes.add(scope);
      if (extent.crosses.has(scope)) return;
      extent.crosses.add(scope);
    }
    if (variable.kind !== 'outer') throw new Error(`Generated code uses \`${variable.name}\` outside its scope`);
  }

  walk(node: Node, scope: Scope, parent?: Node): void {
    const variable = variableOf(node);
    if (variable && node.type !== 'ThisExpression') this.#use(variable, scope);
    // Labels have a namespace of their own, in which no two may nest with one name.
    if (node.type === 'LabeledStatement') {
      const name = numbered(node.label.name, (each) => !this.#openLabels.includes(each));
      this.labels.set(variableOf(node.label) as Variable, name);
      this.#openLabels.push(name);
    }
    const names = namesInScopeOf(node, parent);
    const inner = names?.length ? newScope(scope, names.map(variableOf)) : scope;
    forEachChild(node, (child, field) => {
      if (field !== 'label') this.walk(child, isOutsideScope(node, field) ? scope : inner, node);
    });
    if (node.type === 'LabeledStatement') this.#openLabels.pop();
  }
}

/** Names that cannot change choose first, and then the user's, so that a debugger shows those as they were written. */
function rankOf({ kind, namesFunction }: Variable): number {
  if (kind === 'outer' || namesFunction) return 0;
  return kind === 'local' ? 1 : 2;
}

/**
 * The names for all that is generated for a file. `imports` are declared beside the statements. A top-level name may
 * come to stand anywhere in the user's code, so it is none of the `words` of the file. A variable that is never used
 * gets no name.
 */
export function assignNames(roots: Node[], imports: Variable[], words: ReadonlySet<string>): Names {
  const program: Node = { type: 'Program', sourceType: 'module', body: roots as Statement[] };
  const top = newScope(undefined, [...imports, ...(namesInScopeOf(program, undefined) ?? []).map(variableOf)]);
  const analysis = new Analysis();
  for (const root of roots) analysis.walk(root, top);
  const names = new Map(analysis.labels);
  for (const [variable, { homes, crosses }] of [...analysis.extents].sort(([a], [b]) => rankOf(a) - rankOf(b))) {
    const isFree = (name: string): boolean => {
      for (const home of homes) if (home.declared.has(name) || home.used.has(name)) return false;
      for (const scope of crosses) if (scope.declared.has(name)) return false;
      return !(homes.has(top) && words.has(name));
    };
    if (rankOf(variable) === 0 && !isFree(variable.name))
      throw new Error(`Generated code has two meanings for \`${variable.name}\``);
    const name = rankOf(variable) === 0 ? variable.name : numbered(variable.name, isFree);
    names.set(variable, name);
    for (const home of homes) home.declared.add(name);
    for (const scope of crosses) scope.used.add(name);
  }
  return names;
}
