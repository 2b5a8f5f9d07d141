// Whether a method returns an entity: a value whose type the caller chose, as in `findOne<T>(Class: new () => T): T`.
// Only the declaration tells, since an instance of a generic type no longer shows where its types came from.
import type ts from 'typescript';
import type { Checker } from '../checker/checker.ts';

/** Whether a bound names no member. With any other, as in `M extends Model`, the value decides. */
const isLoose = ({ ask }: Checker, bound: ts.TypeNode): boolean =>
  ask.getPropertiesOfType(ask.getTypeAtLocation(bound)).length === 0;

function isOpenParameter(checker: Checker, node: ts.TypeReferenceNode): boolean {
  const { ts } = checker;
  if (!ts.isIdentifier(node.typeName)) return false;
  const { text } = node.typeName;
  for (let owner: ts.Node = node; !ts.isSourceFile(owner); owner = owner.parent) {
    const parameter = (owner as ts.InterfaceDeclaration).typeParameters?.find(({ name }) => name.text === text);
    if (parameter) return !parameter.constraint || isLoose(checker, parameter.constraint);
  }
  return false;
}

/** The arms of a written type that may be objects, but no lists. */
function armsIn(checker: Checker, node: ts.TypeNode): ts.TypeNode[] {
  const { ts } = checker;
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((arm) => armsIn(checker, arm));
  return ts.isArrayTypeNode(node) || /^(undefined|null|void)$/.test(node.getText()) ? [] : [node];
}

function isEntity(checker: Checker, node: ts.TypeNode): boolean {
  const { ts } = checker;
  if (node.kind === ts.SyntaxKind.IntersectionType)
    return (node as ts.IntersectionTypeNode).types.every((part) => isEntity(checker, part));
  return ts.isTypeReferenceNode(node) && isOpenParameter(checker, node);
}

/** Whether all that the overloads return, and all that they promise, is an entity. */
export function entitiesIn(
  checker: Checker,
  signatures: readonly ts.Signature[],
): { gives: boolean; promises: boolean } {
  const [given, promised]: [ts.TypeNode[], ts.TypeNode[]] = [[], []];
  for (const signature of signatures) {
    const written = checker.declarationOf(signature)?.type;
    if (!written) return { gives: false, promises: false };
    for (const arm of armsIn(checker, written)) {
      const isPromise = checker.ts.isTypeReferenceNode(arm) && arm.typeName.getText() === 'Promise';
      const value = isPromise && (arm as ts.TypeReferenceNode).typeArguments?.[0];
      if (value) promised.push(...armsIn(checker, value));
      else given.push(arm);
    }
  }
  const areEntities = (arms: ts.TypeNode[]): boolean => arms.length > 0 && arms.every((arm) => isEntity(checker, arm));
  return { gives: areEntities(given), promises: areEntities(promised) };
}
