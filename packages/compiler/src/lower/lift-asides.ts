// An engine makes room for what a closure captures as soon as a method starts, and inlines only short methods. So what
// few calls need goes into a function beside the class, which all the methods that are alike in it share.
import type { ClassScope } from '../emit/class-scope.ts';
import { printFunction } from '../emit/print.ts';
import { type Expr, js, type Node, nodesIn, rewrite, type Statement, THIS, type Variable, variable } from '../tree.ts';
import type { Frame } from './frame.ts';

const METHOD = variable('method');
const SELF = variable('self', 'lifted self');
const ID_KEYS = ['id', 'family', 'from', 'parameter'];

/** The variables of the method that some statements use. Those of a `family` are a hook's own. */
function freeVariables(body: Statement[]): Variable[] {
  const nodes = nodesIn(body);
  const declared = nodes.map((node) =>
    node.kind === 'declare' ? (node.target as Variable).id : node.kind === 'code' && node.parameter,
  );
  const free = new Map<string, Variable>();
  for (const node of nodes) {
    if (node.kind === 'variable' && !node.family && !declared.includes(node.id) && !free.has(node.id))
      free.set(node.id, variable(node.name, node.id));
  }
  return [...free.values()];
}

/** The same for trees that only differ in the ids of their variables. */
function identityOf(body: Statement[]): string {
  const numbers = new Map<string, number>();
  const numberOf = (id: string): number => numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
  return JSON.stringify(body, (key, value) => (ID_KEYS.includes(key) ? numberOf(value) : value));
}

function lift(scope: ClassScope, { name, body: written }: Extract<Node, { kind: 'aside' }>): Expr {
  const passed = new Map<string, Expr>([[SELF.id, THIS]]);
  const body = rewrite(written, (node) => {
    if (node.kind === 'variable' && node.id === THIS.id) return SELF;
    if (node.kind !== 'literal' || !node.isName) return undefined;
    const known = passed.get(METHOD.id) as typeof node | undefined;
    if (known && known.value !== node.value) return undefined;
    passed.set(METHOD.id, { kind: 'literal', value: node.value, isName: true });
    return node.at === undefined ? METHOD : { ...METHOD, at: node.at };
  });
  const parameters = freeVariables(body);
  const lifted = scope.constant(identityOf(body), name, (local) =>
    printFunction(scope, js`const ${local} = (${parameters}) =>`, body, ';'),
  );
  return js`${lifted}(${parameters.map((each) => passed.get(each.id) ?? each)})`;
}

export const liftAsides = (body: Statement[], { scope }: Frame): Statement[] =>
  rewrite(body, (node) => (node.kind === 'aside' ? lift(scope, node) : undefined));
