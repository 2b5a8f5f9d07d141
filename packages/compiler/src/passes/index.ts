// The passes, in their order. Each takes a valid tree and returns one that does the same.
import { type ES, type Node, notesOf, type Statement } from '../syntax/nodes.ts';
import { rewrite, visit } from '../syntax/traverse.ts';
import { dropDeadCode } from './drop-dead-code.ts';
import { dropIdleHooks } from './drop-idle-hooks.ts';
import { dropUnusedConstants } from './drop-unused-constants.ts';
import { flattenBlocks } from './flatten-blocks.ts';
import { foldConstants } from './fold-constants.ts';
import { inlineNext } from './inline-next.ts';
import { joinTemplates } from './join-templates.ts';
import { outline } from './outline.ts';
import { replaceRecord } from './replace-record.ts';
import { unpackArguments } from './unpack-arguments.ts';

type Pass<N> = (node: N) => N;
type MethodPass = Pass<ES.BlockStatement>;

/** A pass that only has work in a method with an `around`. */
const forAround = (pass: MethodPass): MethodPass =>
  Object.defineProperty((body: ES.BlockStatement) => (notesOf(body).hooked?.hasAround ? pass(body) : body), 'name', {
    value: pass.name,
  });

/** For the body of each method that has hooks. */
const METHOD_PASSES: MethodPass[] = [
  replaceRecord,
  foldConstants,
  ...[dropDeadCode, inlineNext, foldConstants, unpackArguments].map(forAround),
  flattenBlocks,
  dropDeadCode,
  dropIdleHooks,
  joinTemplates,
];

/** For the function that defines a class with such methods. */
const CLASS_PASSES: Pass<ES.FunctionDeclaration>[] = [outline, dropUnusedConstants];

/** Told the code of a class after each pass. */
export type Trace = (pass: string, definition: Statement) => void;

const isHooked = (node: Node): node is ES.BlockStatement => !!notesOf(node).hooked;

export const optimiseMethod = (body: ES.BlockStatement): ES.BlockStatement =>
  METHOD_PASSES.reduce((each, pass) => pass(each), body);

/** Runs the passes over one top-level statement. One that has no hooked method stays as it is. */
export function optimise(statement: Statement, trace?: Trace): Statement {
  const bodies = new Map<Node, ES.BlockStatement>();
  visit(statement, (node) => !isHooked(node) || !bodies.set(node, node));
  if (bodies.size === 0 || statement.type !== 'FunctionDeclaration') return statement;
  const assembled = (): ES.FunctionDeclaration =>
    rewrite(
      statement,
      (node) => bodies.get(node),
      (node) => !bodies.has(node),
    );
  trace?.('lower', statement);
  for (const pass of METHOD_PASSES) {
    for (const [lowered, body] of bodies) bodies.set(lowered, pass(body));
    trace?.(pass.name, assembled());
  }
  let definition = assembled();
  for (const pass of CLASS_PASSES) {
    definition = pass(definition);
    trace?.(pass.name, definition);
  }
  return definition;
}
