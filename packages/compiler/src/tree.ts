// The body of a method, and of a hook that goes into one, as plain data. It only has kinds for what some pass has to
// understand. All other syntax is `code`, which is text with nodes in it. `at` is an offset in the user's file.

export type Constant = string | number | boolean | null | undefined;

/** Its `id` tells it from the others. The printer names it, and those of one `family` alike. */
export interface Variable {
  kind: 'variable';
  id: string;
  name: string;
  family?: string;
  at?: number;
}

/** A field of the call record, or the record itself. */
export type Field = 'method' | 'path' | 'args' | 'target' | 'record';

/**
 * What `code` does with the nodes among its parts, where a pass can work that out. A `slot` is the `${…}` of a template.
 * `pure` has no effect of its own, and `symbol` gives one.
 */
export type Operator =
  | ('===' | '!==' | '&&' | '||' | '?:' | '!' | 'void' | 'typeof' | '()' | '[]' | '...')
  | ('startsWith' | 'endsWith' | 'includes' | 'String' | 'slot' | 'pure' | 'symbol');

export type Expr =
  /** Where it is a function that the compiler made, it has its `parameter`. */
  | { kind: 'code'; parts: Part[]; operator?: Operator; parameter?: string }
  /** `isName` marks the method's name, which a function that methods share takes as a parameter. */
  | { kind: 'literal'; value: Constant; text?: string; isName?: boolean; at?: number }
  | Variable
  /** A name at the top level of the user's module, or a global. */
  | { kind: 'outer'; name: string; at: number }
  | { kind: 'field'; field: Field; at: number }
  /** `name` in `{ name }`, which needs spelling out if its value goes by another name. */
  | { kind: 'shorthand'; name: string; value: Expr }
  | { kind: 'next'; callee: Variable; given: Expr | undefined; at: number }
  | { kind: 'block'; body: Statement[] }
  /** Statements that give a value, by an `exit` with this id. It is only ever the whole value of a statement. */
  | { kind: 'run'; id: string; body: Statement[] }
  /** The body of a function beside the class, where its closures cost the method nothing. */
  | { kind: 'aside'; name: string; body: Statement[] };

/** A `newline` is indented by `depth` columns more than its statement. It is never needed to end one. */
export type Part = string | { kind: 'text'; text: string; at: number } | { kind: 'newline'; depth: number } | Expr;

export interface Case {
  kind: 'case';
  test: Expr | undefined;
  body: Statement[];
}

export type Statement = { at?: number } & (
  | { kind: 'do' | 'throw'; value: Expr }
  | { kind: 'return'; value: Expr | undefined }
  /** Leaves the `run` or the `switch` with this id. */
  | { kind: 'exit'; from: string; value: Expr | undefined }
  | { kind: 'declare'; target: Expr; value: Expr | undefined; isConstant: boolean }
  | { kind: 'assign'; target: Variable; value: Expr }
  /**
   * The `next` of an `around`: `value` for the arguments `given`, which are `otherwise` if it is called with none.
   * With `isLast`, no hook is left in it.
   */
  | { kind: 'define'; target: Variable; given: Variable; otherwise: Expr; value: Expr; isLast: boolean }
  | { kind: 'if'; test: Expr; body: Statement[]; otherwise: Statement[] }
  | { kind: 'try'; body: Statement[]; target?: Expr; handler?: Statement[]; finalizer?: Statement[] }
  | { kind: 'switch'; id: string; value: Expr; cases: Case[] }
  | { kind: 'braces'; label?: Variable; body: Statement[] }
  /** Any other statement. With `isHoisted`, it declares a function. */
  | { kind: 'other'; parts: Part[]; isHoisted?: boolean }
);

export type Node = Exclude<Part, string> | Statement | Case;

/** The fields of each kind that hold a node, or a list of them. */
const CHILDREN: Record<Node['kind'], readonly string[]> = {
  code: ['parts'],
  literal: [],
  variable: [],
  outer: [],
  field: [],
  shorthand: ['value'],
  next: ['callee', 'given'],
  block: ['body'],
  run: ['body'],
  aside: ['body'],
  text: [],
  newline: [],
  case: ['test', 'body'],
  do: ['value'],
  throw: ['value'],
  return: ['value'],
  exit: ['value'],
  declare: ['target', 'value'],
  assign: ['target', 'value'],
  define: ['target', 'given', 'otherwise', 'value'],
  if: ['test', 'body', 'otherwise'],
  try: ['body', 'target', 'handler', 'finalizer'],
  switch: ['value', 'cases'],
  braces: ['label', 'body'],
  other: ['parts'],
};

type Child = Node | string | undefined | Child[];
type Children = Record<string, Child>;

/** What takes the place of a node, if anything. A statement may become several. */
export type Change = (node: Node) => Node | Statement[] | undefined;

/** What does not change is not copied, since most passes leave most of a tree as it is. */
function changed(child: Child, change: Change, changeList: ChangeList | undefined): Child {
  if (typeof child !== 'object') return child;
  if (Array.isArray(child)) {
    const items = child.map((item) => changed(item, change, changeList));
    return items.every((item, index) => item === child[index]) ? child : ([] as Child[]).concat(...items);
  }
  let node = child as unknown as Children;
  for (const key of CHILDREN[child.kind]) {
    const result = changed(node[key], change, changeList);
    const holdsStatements = changeList && Array.isArray(result) && key !== 'parts' && key !== 'cases';
    const value = holdsStatements ? changeList(result as Statement[]) : result;
    if (value !== node[key]) node = { ...node, [key]: value };
  }
  return change(node as unknown as Node) ?? (node as unknown as Node);
}

type ChangeList = (statements: Statement[]) => Statement[];

/** A tree with its nodes changed, the innermost first. */
export const rewrite = <T extends Expr | Statement[]>(tree: T, change: Change): T =>
  changed(tree, change, undefined) as T;

/** The same for each list of statements. */
export const rewriteLists = (body: Statement[], changeList: ChangeList): Statement[] =>
  changeList(changed(body, () => undefined, changeList) as Statement[]);

/** Every node of a tree, each before those that it holds. */
export function nodesIn(tree: Child, found: Node[] = []): Node[] {
  if (Array.isArray(tree)) for (const item of tree) nodesIn(item, found);
  else if (typeof tree === 'object') {
    found.push(tree);
    for (const key of CHILDREN[tree.kind]) nodesIn((tree as unknown as Children)[key], found);
  }
  return found;
}

export const variablesIn = (tree: Child): Variable[] => nodesIn(tree).filter((node) => node.kind === 'variable');

export const usesOf = (tree: Child, { id }: Variable): number =>
  variablesIn(tree).filter((each) => each.id === id).length;

/** A tree with a value in place of a variable. It leads back to where the variable stood. */
export const substitute = <T extends Expr | Statement[]>(tree: T, { id }: Variable, value: Expr): T =>
  rewrite(tree, (node) => (node.kind === 'variable' && node.id === id ? placed(value, node.at) : undefined));

/** A value that leads back to a place in the user's file. */
export function placed(value: Expr, at: number | undefined): Expr {
  if (at === undefined) return value;
  if (value.kind === 'code') return { ...value, parts: [{ kind: 'text', text: '', at }, ...value.parts] };
  return value.kind === 'variable' || value.kind === 'literal' || value.kind === 'field' ? { ...value, at } : value;
}

export const operandsOf = ({ parts }: { parts: Part[] }): Expr[] =>
  parts.filter((part): part is Expr => typeof part !== 'string' && part.kind !== 'text' && part.kind !== 'newline');

export const variable = (name: string, id = name): Variable => ({ kind: 'variable', id, name });

export const THIS = variable('this');
/** A method's rest parameter. */
export const ARGS = variable('args');

export const constant = (value: Constant): Expr => ({ kind: 'literal', value });

/** Code from a template. A list stands for its items with commas between them. */
export function js(texts: TemplateStringsArray, ...values: (Expr | string | (Expr | string)[])[]): Expr {
  const parts: Part[] = [];
  for (const [index, text] of texts.entries()) {
    if (text) parts.push(text);
    const value = values[index] ?? [];
    if (!Array.isArray(value)) parts.push(value);
    else for (const [position, item] of value.entries()) parts.push(...(position > 0 ? [', ', item] : [item]));
  }
  return { kind: 'code', parts };
}

export const operation = (operator: Operator, code: Expr): Expr => ({ ...code, operator }) as Expr;

export const group = (value: Expr): Expr => operation('()', js`(${value})`);

export const declare = (target: Expr, value: Expr): Statement => ({ kind: 'declare', target, value, isConstant: true });

export const branch = (test: Expr, body: Statement[], otherwise: Statement[] = []): Statement => ({
  kind: 'if',
  test,
  body,
  otherwise,
});

/** Whether an expression would be taken for something else at the start of a statement or of an arrow's body. */
export function startsAmbiguously(part: Part): boolean {
  if (typeof part === 'string') return /^(\{|async\b|function\b)/.test(part);
  if (part.kind === 'text') return startsAmbiguously(part.text);
  if (part.kind !== 'code') return false;
  return startsAmbiguously(part.parts.find((each) => (each as { text?: string }).text !== '') ?? '');
}
