// The class that a call of `forward` names: which members it has, who declares each, and where the call stands.
import type ts from 'typescript';
import { type Checker, hasModifier, spanOf } from '../checker/checker.ts';
import type { ClassModel, Placement, Standing } from '../class-model.ts';
import { propertyOf } from './fit.ts';
import { ancestorsOf, declarationOf, isDeclaredWith, isFunction } from './hooks/variables.ts';
import type { Reader } from './symbol-keys.ts';
import { innermost, outermost } from './syntax.ts';
import { readType } from './types.ts';

/** A class may extend itself by mistake. */
const MOST_BASES = 32;

export type Class = ts.ClassLikeDeclaration;

const isClass = ({ ts }: Checker, node: ts.Node): node is Class =>
  ts.isClassDeclaration(node) || ts.isClassExpression(node);

const isStaticBlock = ({ ts }: Checker, node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.ClassStaticBlockDeclaration;

/** The class of this file that an argument stands for, as `this` or by its name. */
export function classAt(checker: Checker, argument: ts.Node): Class | undefined {
  const { ts } = checker;
  const node = innermost(checker, argument);
  if (node.kind === ts.SyntaxKind.ThisKeyword) {
    const member = ancestorsOf(node).find(
      (each) =>
        (isFunction(checker, each) && !ts.isArrowFunction(each)) || (each.parent && isClass(checker, each.parent)),
    );
    const isStatic = member && (isStaticBlock(checker, member) || hasModifier(member, ts.SyntaxKind.StaticKeyword));
    return isStatic ? (member.parent as Class) : undefined;
  }
  const declaration = ts.isIdentifier(node) ? declarationOf(checker, node) : undefined;
  const isConstant =
    declaration && ts.isVariableDeclaration(declaration) && isDeclaredWith(checker, declaration, 'const');
  const value = isConstant && declaration.initializer ? innermost(checker, declaration.initializer) : declaration;
  return value && isClass(checker, value) && !hasModifier(value, ts.SyntaxKind.DeclareKeyword) ? value : undefined;
}

/** The instance of a class as the second argument sees it, with `any` for each type parameter. */
export function prototypeTypeOf({ ask }: Checker, value: ts.Node): ts.Type {
  const type = ask.getTypeAtLocation(value);
  const prototype = ask.getPropertyOfType(type, 'prototype');
  return prototype ? ask.getTypeOfSymbol(prototype) : type;
}

export const instanceTypeOf = (checker: Checker, node: Class): ts.Type =>
  checker.ts.isClassExpression(node) ? prototypeTypeOf(checker, node) : checker.ask.getTypeAtLocation(node);

function sortOf(checker: Checker, declarations: readonly ts.Node[]): Standing['own'] {
  const { ask, ts } = checker;
  const { AbstractKeyword, DeclareKeyword, AccessorKeyword, Decorator, Parameter, PropertySignature } = ts.SyntaxKind;
  if (declarations.length === 0) return undefined;
  const concrete = declarations.filter((each) => !hasModifier(each, AbstractKeyword));
  const coded = concrete.filter((each) => hasModifier(each, Decorator) || !hasModifier(each, DeclareKeyword));
  // `flush?(): void` in a class only has a type.
  const isSignature = (node: ts.Node): boolean =>
    ts.isMethodDeclaration(node) &&
    !node.body &&
    !node.getSourceFile().isDeclarationFile &&
    !hasModifier(node.parent, DeclareKeyword);
  if (coded.every(isSignature)) return concrete.length > 0 ? 'type' : 'abstract';
  const fields = coded.filter(
    (node) => node.kind === Parameter || (ts.isPropertyDeclaration(node) && !hasModifier(node, AccessorKeyword)),
  );
  if (fields.some((node) => !node.getSourceFile().isDeclarationFile)) return 'field';
  // The properties of the DOM are accessors, and so are those that `forward` gives a class of the program.
  function mayBeField(node: ts.Node): boolean {
    const [file, { parent }] = [node.getSourceFile(), node];
    if (node.kind !== PropertySignature) return false;
    if (file.isDeclarationFile) return !/lib\.(dom|webworker)\b[^/]*$/.test(file.fileName);
    const owner = ts.isInterfaceDeclaration(parent) ? ask.getSymbolAtLocation(parent.name) : undefined;
    return !(owner && owner.flags & ts.SymbolFlags.Class);
  }
  return fields.length > 0 || coded.some(mayBeField) ? 'property' : 'method';
}

export function readClass(reader: Reader, node: Class): ClassModel {
  const { checker } = reader;
  const { ask, ts } = checker;
  const type = instanceTypeOf(checker, node);
  const symbol = checker.symbolOf(type);
  const interfaces = (symbol ? checker.declarationsOf(symbol) : []).filter(ts.isInterfaceDeclaration);
  const basesOf = ({ heritageClauses = [] as never }: Class | ts.InterfaceDeclaration): ts.Type[] =>
    [...heritageClauses]
      .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      .flatMap(({ types }) => [...types].map((each) => ask.getTypeAtLocation(each)));
  const [[base], merged] = [basesOf(node), interfaces.flatMap(basesOf)];
  const hasIndex = (each: ts.Type | undefined): boolean => !!each && ask.getIndexInfosOfType(each).length > 0;
  return {
    ...spanOf(node),
    type: { ...readType(reader, type, undefined, true), name: node.name?.text ?? 'the class' },
    gainsIndex: merged.some(hasIndex) && !hasIndex(base),
    calls: [],
    standingOf(key) {
      const declarationsIn = (owner: ts.Type | undefined): readonly ts.Node[] => {
        const property = owner && propertyOf(checker, owner, key);
        return property ? checker.declarationsOf(property) : [];
      };
      const has = (owner: ts.Type): boolean =>
        ask.getPropertiesOfType(owner).includes(propertyOf(checker, owner, key) as ts.Symbol);
      const declarations = declarationsIn(type);
      // A class in between may declare a field again, with a narrower type.
      const hasField = (owner: ts.Type | undefined, depth = 0): boolean => {
        const ownerSymbol = owner && depth < MOST_BASES && has(owner) ? checker.symbolOf(owner) : undefined;
        if (sortOf(checker, declarationsIn(owner)) === 'field') return true;
        const classes = (ownerSymbol ? checker.declarationsOf(ownerSymbol) : []).filter((each) =>
          isClass(checker, each),
        );
        return classes.some((each) => hasField(basesOf(each)[0], depth + 1));
      };
      const sortInBase = (): Standing['own'] =>
        hasField(base) ? 'field' : (sortOf(checker, declarationsIn(base)) ?? 'method');
      // A parameter property stands in the constructor.
      const isOwn = ({ kind, parent }: ts.Node): boolean =>
        (kind === ts.SyntaxKind.Parameter ? parent.parent : parent) === node;
      return {
        isMerged: declarations.some(({ parent }) => interfaces.includes(parent as never)) || merged.some(has),
        isLeftToSubclass:
          hasModifier(node, ts.SyntaxKind.AbstractKeyword) && sortOf(checker, declarations) === 'abstract',
        own: sortOf(checker, declarations.filter(isOwn)),
        ownDeclarations: declarations.filter(isOwn).map(spanOf),
        inherited: base && has(base) ? sortInBase() : undefined,
      };
    },
  };
}

/** Whether nothing that runs stands between the end of a class and a statement, but other calls of `forward`. */
function follows(checker: Checker, node: Class, statement: ts.ExpressionStatement, callee: string): boolean {
  const { ts } = checker;
  const holder = outermost(checker, node).parent;
  const declaration = ts.isVariableDeclaration(holder) ? holder.parent.parent : node;
  if (declaration.parent !== statement.parent || declaration.end > statement.pos) return false;
  const isIdle = (each: ts.Statement): boolean =>
    ts.isInterfaceDeclaration(each) ||
    ts.isTypeAliasDeclaration(each) ||
    ts.isExportDeclaration(each) ||
    ts.isFunctionDeclaration(each) ||
    each.kind === ts.SyntaxKind.EmptyStatement ||
    (ts.isExpressionStatement(each) &&
      ts.isCallExpression(each.expression) &&
      each.expression.expression.getText() === callee);
  const siblings = [...((statement.parent as ts.Block).statements ?? [])];
  return siblings.every((each) => each.end <= declaration.end || each.end >= statement.end || isIdle(each));
}

export function placementOf(checker: Checker, node: Class, call: ts.CallExpression): Placement | undefined {
  const { ts } = checker;
  const statement = call.parent;
  if (!ts.isExpressionStatement(statement)) return undefined;
  const body = statement.parent as ts.Block;
  const block = body.parent?.parent === node && isStaticBlock(checker, body.parent) ? body.parent : undefined;
  if (!block && !follows(checker, node, statement, call.expression.getText())) return undefined;
  const previous = [...node.members].findLast(({ end }) => !block || end <= block.pos) as
    | ts.MethodDeclaration
    | undefined;
  return {
    statement: spanOf(statement),
    block: block && { ...spanOf(block), open: body.getStart() + 1, count: body.statements.length },
    needsSemicolon: !!previous && !previous.body && !previous.getText().endsWith(';'),
  };
}
