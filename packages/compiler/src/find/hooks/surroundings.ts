// What a name means that a hook uses and does not declare, and whether a copy of the hook could still reach it.
import type ts from 'typescript';
import { type Checker, descendants, hasModifier } from '../../checker/checker.ts';
import type { Bailout } from '../../model.ts';
import { innermost } from '../syntax.ts';
import type { FunctionLiteral } from './bailouts.ts';
import { ancestorsOf, declarationOf, isAssigned, isInitialisedAt, isWithin, scopeOf } from './variables.ts';

/** A copy names the first three as the hook did. The value of a `captured` variable travels with the wrapper. */
export type Meaning = 'global' | 'import' | 'module' | 'captured' | Pick<Bailout, 'kind' | 'what'>;

/** A declaration such as `declare function track(): void` or one in `declare global` describes a global. */
const isAmbient = ({ ts }: Checker, declaration: ts.Node): boolean =>
  [declaration, ...ancestorsOf(declaration)].some((each) => hasModifier(each, ts.SyntaxKind.DeclareKeyword));

function isImport({ ts }: Checker, declaration: ts.Node): boolean {
  const isStatement = (node: ts.Node): boolean => ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node);
  return [declaration, ...ancestorsOf(declaration)].some(isStatement);
}

/** Whether defining a class may call one of its own methods or make an instance. */
function runsStaticCode(checker: Checker, { members }: ts.ClassDeclaration): boolean {
  const { ts } = checker;
  const isLiteral = (node: ts.Node): boolean => !innermost(checker, node).forEachChild(() => true);
  return members.some(
    (member) =>
      member.kind === ts.SyntaxKind.ClassStaticBlockDeclaration ||
      (ts.isPropertyDeclaration(member) &&
        hasModifier(member, ts.SyntaxKind.StaticKeyword) &&
        !!member.initializer &&
        !isLiteral(member.initializer)),
  );
}

/**
 * Inside a class, its name is a binding of its own. That has its value while the static members are initialised, and the
 * module's binding does not. Decorators may replace the class, and each host has its own way of doing so.
 */
function meaningOfOwnClass(checker: Checker, owner: ts.ClassDeclaration, hook: FunctionLiteral, name: string): Meaning {
  const { ts } = checker;
  const holdsHook = (member: ts.ClassElement): boolean =>
    isWithin(hook, member) && !(member.name && isWithin(hook, member.name));
  if (hasModifier(owner, ts.SyntaxKind.Decorator) || !owner.members.some(holdsHook))
    return { kind: 'late', what: name };
  const hasDecorators = descendants(owner, ({ kind }) => kind === ts.SyntaxKind.Decorator).length > 0;
  return hasDecorators || runsStaticCode(checker, owner) ? 'captured' : 'module';
}

export function meaningOf(checker: Checker, name: ts.Identifier, hook: FunctionLiteral): Meaning {
  const { ts } = checker;
  const declaration = declarationOf(checker, name);
  if (!declaration || isAmbient(checker, declaration)) return 'global';
  if (declaration === hook && !ts.isFunctionDeclaration(hook)) return { kind: 'syntax', what: 'its own name' };
  if (ts.isSourceFile(scopeOf(checker, declaration))) {
    if (ts.isClassDeclaration(declaration) && isWithin(hook, declaration))
      return meaningOfOwnClass(checker, declaration, hook, name.text);
    return isImport(checker, declaration) ? 'import' : 'module';
  }
  if (ts.isEnumDeclaration(declaration)) return { kind: 'syntax', what: 'a use of a local enum' };
  if (isAssigned(checker, declaration)) return { kind: 'assigned', what: name.text };
  return isInitialisedAt(checker, declaration, hook) ? 'captured' : { kind: 'late', what: name.text };
}
