// Whether a `Wrapper` subclass with no constructor can be given options, judged by every use of it in its file.
// Names are matched by their text within a block. A namesake can only make the answer more careful.
import type ts from 'typescript';
import { type Checker, descendants, hasModifier } from '../checker/checker.ts';
import { positionOf } from '../diagnostics.ts';
import type { UnseenOptions } from '../model.ts';
import { isJavaScript, isScriptModule } from '../paths.ts';
import { innermost, isPropertyName, outermost } from './syntax.ts';

type Class = ts.ClassLikeDeclaration;
type Found = UnseenOptions | undefined;

export function because(reason: UnseenOptions['reason'], node: ts.Node): UnseenOptions {
  const { text, fileName } = node.getSourceFile();
  return { reason, line: positionOf(text, node.getStart()).line, isJavaScript: isJavaScript(fileName) };
}

function firstOf<T>(items: readonly T[], judge: (item: T) => Found): Found {
  for (const item of items) {
    const found = judge(item);
    if (found) return found;
  }
  return undefined;
}

function nearest(node: ts.Node, test: (ancestor: ts.Node) => boolean): ts.Node {
  let ancestor = node.parent;
  while (ancestor.parent && !test(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

/** The calls of `super` in the constructor of a class, or nothing if it has no constructor. */
export function superCallsOf({ ts }: Checker, subclass: Class): ts.CallExpression[] | undefined {
  const [body] = subclass.members.flatMap((each) => (ts.isConstructorDeclaration(each) && each.body) || []);
  return (
    body &&
    descendants(body, ts.isCallExpression).filter(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword)
  );
}

/** Follows a class through its aliases and its subclasses. Each method returns the first use that may bring options. */
class Uses {
  readonly #followed = new Set<ts.Node>();

  constructor(readonly checker: Checker) {}

  /** `family` holds the classes that the value extends or is, nearest first. */
  ofValue(value: ts.Node, family: Class[]): Found {
    const { ts } = this.checker;
    const node = outermost(this.checker, value);
    const { parent } = node;
    if (ts.isNewExpression(parent) && parent.expression === node) return this.#ofArguments(parent);
    if (isInspected(this.checker, node)) return undefined;
    if (ts.isPropertyAccessExpression(parent) && this.#isOwnStatic(parent, family)) return undefined;
    if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) && parent.parent.flags & ts.NodeFlags.Const)
      return this.#ofName(parent.name, parent.parent.parent, family);
    if (!ts.isExpressionWithTypeArguments(parent)) return because('escapes', value);
    const clause = parent.parent;
    if (!ts.isHeritageClause(clause)) return this.ofValue(parent, family);
    const isType = clause.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(clause.parent);
    return isType ? undefined : this.#ofSubclass(clause.parent as Class, family);
  }

  #ofArguments(call: ts.NewExpression | ts.CallExpression): Found {
    const [first, second] = call.arguments ?? [];
    if (second) return because('given', second);
    return first && this.checker.ts.isSpreadElement(first) ? because('spread', first) : undefined;
  }

  #ofSubclass(subclass: Class, above: Class[]): Found {
    const { ts } = this.checker;
    // A constructor of its own decides what reaches the base, wherever the class goes.
    const calls = superCallsOf(this.checker, subclass);
    if (calls) return firstOf(calls, (call) => this.#ofArguments(call));
    const [decorator] = descendants(subclass, ({ kind }) => kind === ts.SyntaxKind.Decorator);
    if (decorator) return because('decorated', decorator);
    const family = [subclass, ...above];
    const { name } = subclass;
    const isExpression = ts.isClassExpression(subclass);
    return (
      (name ? this.#ofName(name, subclass, family) : undefined) ??
      (isExpression ? this.ofValue(subclass, family) : undefined) ??
      (name || isExpression ? undefined : because('exported', subclass)) ??
      firstOf(this.#staticReceivers(subclass), (each) => this.ofValue(each, family))
    );
  }

  #ofName(name: ts.Identifier, statement: ts.Node, family: Class[]): Found {
    const { ts } = this.checker;
    if (this.#followed.has(name)) return undefined;
    this.#followed.add(name);
    if (hasModifier(statement, ts.SyntaxKind.ExportKeyword)) return because('exported', name);
    const scope = ts.isClassExpression(statement) ? statement : nearest(statement, ts.isBlock);
    // The markup of a component sees the names at the top level of its scripts.
    if (ts.isSourceFile(scope) && isScriptModule(scope.fileName)) return because('exported', name);
    const namesakes = descendants(scope, ts.isIdentifier).filter((each) => each.text === name.text && each !== name);
    return firstOf(namesakes, (each) => this.#ofNamesake(each, family));
  }

  #ofNamesake(name: ts.Identifier, family: Class[]): Found {
    const { ts } = this.checker;
    const { parent } = name;
    if (ts.isExportSpecifier(parent))
      return parent.isTypeOnly || parent.parent.parent.isTypeOnly ? undefined : because('exported', name);
    if (ts.isExportAssignment(parent)) return because('exported', name);
    // A namespace of the same name adds functions whose `this` is the class.
    if (ts.isShorthandPropertyAssignment(parent) || ts.isModuleDeclaration(parent)) return because('escapes', name);
    if (isPropertyName(this.checker, name) || (parent as ts.NamedDeclaration).name === name) return undefined;
    const user = nearest(name, (each) => !ts.isQualifiedName(each));
    return ts.isTypeReferenceNode(user) || ts.isTypeQueryNode(user) ? undefined : this.ofValue(name, family);
  }

  /** Each `this` and `super` that stands for the class itself. */
  #staticReceivers(subclass: Class): ts.Node[] {
    const { SyntaxKind: kinds } = this.checker.ts;
    const isStatic = (member: ts.Node): boolean =>
      member.kind === kinds.ClassStaticBlockDeclaration || hasModifier(member, kinds.StaticKeyword);
    const isReceiver = ({ kind }: ts.Node): boolean => kind === kinds.ThisKeyword || kind === kinds.SuperKeyword;
    return subclass.members.filter(isStatic).flatMap((member) => descendants(member, isReceiver));
  }

  /** Whether an access is to a static member that hands the class to no code but what `#staticReceivers` has seen. */
  #isOwnStatic(access: ts.PropertyAccessExpression, family: Class[]): boolean {
    const { ts } = this.checker;
    const member = family
      .flatMap(({ members }) => [...members])
      .find(
        (each) =>
          hasModifier(each, ts.SyntaxKind.StaticKeyword) && (each.name as ts.Identifier)?.text === access.name.text,
      );
    if (!member) return false;
    const node = outermost(this.checker, access);
    const { parent } = node;
    const isCalled = ts.isCallExpression(parent) ? parent.expression === node : ts.isTaggedTemplateExpression(parent);
    // A method could be replaced, and a field may hold a function from anywhere.
    return ts.isMethodDeclaration(member) ? isCalled : !isCalled;
  }
}

/** In `x instanceof C`, `C === x` or `C.name`, none of which passes the class on. */
function isInspected({ ts }: Checker, node: ts.Node): boolean {
  const { SyntaxKind: kinds } = ts;
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === 'name';
  const operator = ts.isBinaryExpression(parent) ? parent.operatorToken.kind : undefined;
  return (
    operator === kinds.InstanceOfKeyword ||
    operator === kinds.EqualsEqualsEqualsToken ||
    operator === kinds.ExclamationEqualsEqualsToken
  );
}

/** A way to the class that does not go by its name: `eval`, or the `constructor` of an instance. */
function reflectionIn(checker: Checker, file: ts.SourceFile): Found {
  const { ts } = checker;
  const isWord = (node: ts.Node, word: string): boolean =>
    (ts.isIdentifier(node) || ts.isStringLiteral(node) || ts.isNoSubstitutionTemplateLiteral(node)) &&
    node.text === word;
  const reflects = (node: ts.Node): boolean => {
    if (ts.isCallExpression(node)) return isWord(innermost(checker, node.expression), 'eval');
    if (!isWord(node, 'constructor')) return false;
    const { parent } = node;
    const isAccess = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
    return !isAccess || !isInspected(checker, outermost(checker, parent));
  };
  const [found] = /constructor|eval/.test(file.text) ? descendants(file, reflects) : [];
  return found && because(ts.isCallExpression(found) ? 'eval' : 'reflected', found);
}

/**
 * What may bring options to the `Wrapper<T>` in `extends Wrapper<T>` or in `const Base = Wrapper<T>`. It is nothing if
 * each `new` that can reach it is in this file, and passes only a target.
 */
export function unseenOptionsOf(checker: Checker, base: ts.ExpressionWithTypeArguments): Found {
  const start = checker.ts.isHeritageClause(base.parent) ? base.expression : base;
  return new Uses(checker).ofValue(start, []) ?? reflectionIn(checker, base.getSourceFile());
}
