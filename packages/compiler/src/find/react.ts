// Finds React's components and hooks, by the rules of the React Compiler and of Fast Refresh. Both read the code inside
// them: the first to see what each value depends on, and the second to see whether an edit must reset the state.
import type ts from 'typescript';
import { type Checker, descendants, hasModifier, spanOf } from '../checker/checker.ts';
import type { Expression, Span } from '../model.ts';
import { placesAbove } from '../paths.ts';
import { specifierOf } from './runtime.ts';
import type { Reader } from './symbol-keys.ts';
import { innermost, outermost } from './syntax.ts';

type Fn = ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction;

const HOOK_NAME = /^use[A-Z0-9]/;
const COMPONENT_NAME = /^[A-Z]/;
const OPT_IN = /^use (memo|forget|memo if\(.*\))$/;
/** A file without any of this has no component or hook that either tool would change. */
const MAY_HAVE_REACT = /\buse([A-Z0-9]| memo| forget)|<\/|\/>/;
/** Preact has a Fast Refresh of its own, with the same rules. */
const PACKAGES = ['react', 'preact'];
/** The hooks whose initial value is part of Fast Refresh's signature. */
const STATE_HOOKS = ['useState', 'useReducer'];

const isFn = ({ ts }: Checker, node: ts.Node): node is Fn =>
  ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node) || ts.isArrowFunction(node);

/** The `b` in `b` or `a.b`. */
function lastNameOf(checker: Checker, written: ts.Node): string | undefined {
  const { ts } = checker;
  const node = innermost(checker, written);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : undefined;
}

/** What a function is known as: its own name, or else that of its place. `Default` stands for a default export. */
function nameOf(checker: Checker, value: ts.Node): string | undefined {
  const { ts } = checker;
  const node = outermost(checker, value);
  const { parent } = node;
  if (ts.isExportAssignment(parent) || hasModifier(node, ts.SyntaxKind.DefaultKeyword)) return 'Default';
  if (ts.isFunctionDeclaration(node)) return node.name?.text;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    return lastNameOf(checker, parent.left);
  if ((parent as ts.VariableDeclaration).initializer === node)
    return lastNameOf(checker, (parent as ts.VariableDeclaration).name);
  if (!ts.isCallExpression(parent) || parent.expression === node) return undefined;
  // What a higher-order component is given is a component too.
  const callee = lastNameOf(checker, parent.expression);
  if (callee === 'memo' || callee === 'forwardRef') return 'Component';
  const outer = nameOf(checker, parent);
  return outer && COMPONENT_NAME.test(outer) ? outer : undefined;
}

function optsIn({ ts }: Checker, { body }: Fn): boolean {
  for (const statement of body && ts.isBlock(body) ? body.statements : []) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) break;
    if (OPT_IN.test(statement.expression.text)) return true;
  }
  return false;
}

/** Whether a call of `use…`, or JSX, that stands directly in a function makes that a component or a hook. */
function marks(checker: Checker, node: ts.Node, fn: Fn): boolean {
  const { ts } = checker;
  const names = [fn.name?.text, nameOf(checker, fn)].filter((name) => name !== undefined);
  if (names.some((name) => COMPONENT_NAME.test(name) || HOOK_NAME.test(name))) return true;
  if (!ts.isCallExpression(node)) return false;
  // Fast Refresh also follows a function that becomes a component elsewhere. `app.useLogger()` makes none.
  const callee = innermost(checker, node.expression);
  const isOfObject =
    ts.isPropertyAccessExpression(callee) && !COMPONENT_NAME.test(lastNameOf(checker, callee.expression) ?? '');
  return !isOfObject && (names.length === 0 || STATE_HOOKS.includes(lastNameOf(checker, callee) as string));
}

/** Vue's composables and Solid's components look the same, so it takes React itself to tell. */
function hasReact({ checker, file }: Reader): boolean {
  const imported = file.statements.map((statement) => specifierOf(checker, statement)?.text.split('/')[0]);
  const isInstalled = (name: string): boolean =>
    placesAbove(file.fileName, `node_modules/${name}/package.json`).some((path) => checker.fileExists(path));
  return PACKAGES.some((name) => imported.includes(name)) || PACKAGES.some(isInstalled);
}

interface Candidate extends Span {
  /** It has `'use memo'`, which means nothing to any other tool. */
  isOptedIn: boolean;
}

function findCandidates({ checker, file }: Reader): Candidate[] {
  const { ts } = checker;
  const { JsxElement, JsxSelfClosingElement, JsxFragment } = ts.SyntaxKind;
  const isSign = (node: ts.Node): boolean =>
    ts.isCallExpression(node)
      ? HOOK_NAME.test(lastNameOf(checker, node.expression) ?? '')
      : [JsxElement, JsxSelfClosingElement, JsxFragment].includes(node.kind);
  const found = new Map<ts.Node, boolean>();
  for (const node of descendants(file, (each) => isFn(checker, each) || isSign(each))) {
    if (isFn(checker, node)) {
      if (optsIn(checker, node)) found.set(node, true);
      continue;
    }
    // Neither tool looks into the methods of a class.
    let owner = node.parent;
    while (owner.parent && !isFn(checker, owner) && !isClass(checker, owner)) owner = owner.parent;
    if (isFn(checker, owner) && !found.has(owner) && marks(checker, node, owner)) found.set(owner, false);
  }
  return [...found].map(([fn, isOptedIn]) => ({ ...spanOf(fn), isOptedIn }));
}

const isClass = ({ ts }: Checker, node: ts.Node): boolean => ts.isClassDeclaration(node) || ts.isClassExpression(node);

const candidatesByFile = new WeakMap<ts.SourceFile, Candidate[]>();

function partsOf(value: Expression): Expression[] {
  if (value.kind === 'object') return value.entries.map((entry) => entry.value);
  if (value.kind === 'array') return value.items;
  const definition = value.kind === 'hidden' ? value.definition() : undefined;
  return definition && !('what' in definition) ? [definition] : [];
}

/** The offsets of some options, of their parts, and of what this file defines those as. */
function placesOf(value: Expression, seen = new Set<number>()): Set<number> {
  if (seen.has(value.start)) return seen;
  seen.add(value.start);
  for (const part of partsOf(value)) placesOf(part, seen);
  return seen;
}

/** Whether a call site, or the definition of any of its hooks, stands in a React component or a React hook. */
export function isInReact(reader: Reader, site: ts.Node, options: Expression | 'unseen' | undefined): boolean {
  const { file } = reader;
  if (!options || options === 'unseen') return false;
  const candidates = candidatesByFile.get(file) ?? (MAY_HAVE_REACT.test(file.text) ? findCandidates(reader) : []);
  candidatesByFile.set(file, candidates);
  if (candidates.length === 0) return false;
  const places = [site.getStart(), ...placesOf(options)];
  const around = candidates.filter(({ start, end }) => places.some((place) => start <= place && place < end));
  return around.some(({ isOptedIn }) => isOptedIn) || (around.length > 0 && hasReact(reader));
}
