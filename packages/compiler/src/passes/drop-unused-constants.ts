// Takes out the helpers that a class asked for, and no longer uses.
//
//   const isPlainPromise = _wrapless.isPlainPromise;
//   class StoreWrapper { … }                             →   class StoreWrapper { … }
import * as b from '../syntax/build.ts';
import { type ES, simpleDeclaration } from '../syntax/nodes.ts';
import { countUses } from '../syntax/traverse.ts';
import { isPure } from './facts.ts';

export function dropUnusedConstants(definition: ES.FunctionDeclaration): ES.FunctionDeclaration {
  const uses = countUses(definition);
  const body = definition.body.body.filter((statement) => {
    const { variable, value } = simpleDeclaration(statement) ?? {};
    return !variable || !value || uses.get(variable) !== 1 || !isPure(value);
  });
  return { ...definition, body: b.block(body) };
}
