// Whether the arguments that one signature declares can be passed to another. For a warning, two parameters fit if
// either is assignable to the other, as for methods in TypeScript. `forward` is as strict as a call written by hand.
import type ts from 'typescript';
import { armsOf, type Checker } from '../checker/checker.ts';
import { declaredParameters } from './signatures.ts';
import { constraintOf, isPrimitive, isVague, mayBeFunction } from './values.ts';

interface Parameter {
  name: string;
  type: ts.Type;
  isRequired: boolean;
}

interface Parameters {
  fixed: Parameter[];
  hasRest: boolean;
  /** One item of the rest parameter, if that is an array. */
  rest: Parameter | undefined;
  isGeneric: boolean;
}

function parametersIn(checker: Checker, signature: ts.Signature): Parameters {
  const { ask, ts } = checker;
  const declared = declaredParameters(checker, signature);
  const all = checker.parametersOf(signature).map((symbol, index): Parameter => {
    const { name, questionToken, initializer } = declared[index] ?? {};
    const type = ask.getTypeOfSymbol(symbol);
    const takesNothing = armsOf(checker, type).some(
      ({ flags }) => flags & (ts.TypeFlags.Void | ts.TypeFlags.Undefined),
    );
    const isRequired = !!name && !questionToken && !initializer && !takesNothing;
    return { name: name && ts.isIdentifier(name) ? name.text : `parameter ${index + 1}`, type, isRequired };
  });
  const restAt = checker.declarationOf(signature) ? declared.findIndex(({ dotDotDotToken }) => dotDotDotToken) : 0;
  const list = all[restAt];
  const [item] = list && ask.isArrayType(list.type) ? ask.getTypeArguments(list.type as ts.TypeReference) : [];
  return {
    fixed: restAt < 0 ? all : all.slice(0, restAt),
    hasRest: restAt >= 0,
    rest: list && item && { ...list, type: item },
    isGeneric: !!checker.declarationOf(signature)?.typeParameters,
  };
}

function overlap(checker: Checker, first: ts.Type, second: ts.Type, isGeneric: boolean): boolean {
  const { ask, ts } = checker;
  const valuesOf = (type: ts.Type): ts.Type[] =>
    armsOf(checker, type)
      .flatMap((arm) => armsOf(checker, constraintOf(checker, arm)))
      .filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void)));
  const meet = (a: ts.Type, b: ts.Type): boolean =>
    isVague(checker, a) ||
    isVague(checker, b) ||
    // An adapter takes the source's place among the arguments of a callback, so their types may differ.
    (mayBeFunction(checker, a) && mayBeFunction(checker, b)) ||
    (isGeneric && !isPrimitive(checker, a) && !isPrimitive(checker, b)) ||
    ask.isTypeAssignableTo(a, b) ||
    ask.isTypeAssignableTo(b, a);
  if (first === second) return true;
  const [these, those] = [valuesOf(first), valuesOf(second)];
  return these.length * those.length === 0 || these.some((a) => those.some((b) => a === b || meet(a, b)));
}

type Judge = (wanted: Parameters, given: Parameters) => string | undefined;

/** The fault of the first declared overload that none of the offered ones serves. */
function inOverloads(checker: Checker, declared: ts.Signature[], offered: ts.Signature[], judge: Judge) {
  const candidates = offered.map((each) => parametersIn(checker, each));
  for (const wanted of declared.map((each) => parametersIn(checker, each))) {
    if (candidates[0] && candidates.every((given) => judge(wanted, given))) return judge(wanted, candidates[0]);
  }
  return undefined;
}

/** `before` and `after` count the arguments that a route fixes. */
export const unfitParameter = (
  checker: Checker,
  declared: ts.Signature[],
  offered: ts.Signature[],
  before: number,
  after: number,
  isStrict: boolean,
): string | undefined =>
  inOverloads(checker, declared, offered, (wanted, given) => {
    const shown = ({ name, type }: Parameter): string => `'${name}' (${checker.ask.typeToString(type)})`;
    const isGeneric = wanted.isGeneric || given.isGeneric;
    const fits = (from: ts.Type, to: ts.Type): boolean =>
      isStrict && !isGeneric && !mayBeFunction(checker, from)
        ? checker.ask.isTypeAssignableTo(from, to)
        : overlap(checker, from, to, isGeneric);
    for (const [index, passed] of [...wanted.fixed, ...(wanted.rest && after === 0 ? [wanted.rest] : [])].entries()) {
      const taken = given.fixed[before + index] ?? given.rest;
      if (taken && !fits(passed.type, taken.type)) return `${shown(passed)} would be passed as ${shown(taken)}`;
    }
    const unfilled = wanted.hasRest ? [] : given.fixed.slice(before + wanted.fixed.length + after);
    const missing = unfilled.find(({ isRequired }) => isRequired);
    return missing && `nothing would be passed as ${shown(missing)}`;
  });

/** Where the types agree, a name that both have at different positions still gives the mistake away. */
export const misplacedParameter = (
  checker: Checker,
  declared: ts.Signature[],
  offered: ts.Signature[],
  before: number,
): string | undefined =>
  inOverloads(checker, declared, offered, (wanted, given) => {
    const names = wanted.fixed.map(({ name }) => name);
    const isMeaningful = (name: string): boolean => name.length > 1 && !/^(_+|(arg|parameter )\d*)$/.test(name);
    const taken = given.fixed.slice(before, before + names.length).map(({ name }) => name);
    const at = taken.findIndex((name, index) => isMeaningful(name) && name !== names[index] && names.includes(name));
    return at < 0 ? undefined : `'${names[at]}' would be passed as '${taken[at]}'`;
  });
