// Functions, generators and classes inside a hook.
import { argument, arrowBody } from './expressions.js';
import { block } from './statements.js';
import { ASSIGNMENT, expression, fragment, MEMBER, optional, primary, separated, slot } from './syntax.js';

/** A parameter list, and the scope of the body. */
export function parameters(outer, depth, changes) {
  const { below, pick, weighted } = outer.random;
  const names = outer.freshNames(below(3));
  const scope = outer.enterFunction().declareAll(names, 'variable');
  const parameter = (name, index) =>
    weighted(
      [5, () => `${name}${pick(['', ': any'])}`],
      [2, () => fragment`${name} = ${argument(scope, depth)}`],
      [1, () => fragment`{ value: ${name} = ${argument(scope, depth)} }: any = {}`],
      [index === names.length - 1 && 2, () => pick([`${name}?: any`, `...${name}: any[]`])],
    );
  return [separated(names.map(parameter)), scope.with(changes)];
}

/** A function with a `this` of its own does not see that of the code around it. */
const withOwnThis = (scope) => scope.with({ extras: scope.extras.filter((each) => !/this|arguments/.test(each)) });

export const functionBody = (scope, depth) => block(scope, depth, { taken: scope.locals, returns: true });

/** A getter can come to call itself through a variable, so `spend` throws once it has been called too often. */
export const methodBody = (scope, depth) =>
  fragment`{ spend(); return ${argument(withOwnThis(scope).enterFunction({ extras: ['this?.length'] }), depth)}; }`;

export function functionWithKeyword(outer, depth, name) {
  const { chance } = outer.random;
  const [list, scope] = parameters(withOwnThis(outer), 0);
  const receiver = chance(0.15) ? 'this: any, ' : '';
  const extras = chance(0.3) ? ['arguments.length', '(typeof this)'] : scope.extras;
  return fragment`function ${name}(${receiver}${list}) ${functionBody(scope.with({ extras }), depth)}`;
}

export function functionLiteral(outer, depth) {
  const { chance, pick, weighted } = outer.random;
  const arrow = (makeBody) => {
    const isAsync = outer.mayDefer && chance(0.15);
    const [list, scope] = parameters(outer, 0, { isAsync });
    const generics = pick(['', '', '', '<T,>', isAsync ? '' : '<T,>\n']);
    return expression(ASSIGNMENT)`${isAsync ? 'async ' : ''}${generics}(${list}) => ${makeBody(scope, depth)}`;
  };
  const [name] = outer.freshNames(1);
  return weighted(
    [5, () => arrow(arrowBody)],
    [2, () => arrow(functionBody)],
    [1, () => primary`${functionWithKeyword(outer, depth, '')}`],
    [1, () => primary`${functionWithKeyword(outer.declare(name, 'constant'), depth, name)}`],
  );
}

function generator(outer, depth) {
  const scope = withOwnThis(outer).enterFunction({ isGenerator: true });
  return fragment`function* () { yield ${argument(scope, depth)}; ${functionBody(scope, depth)} }`;
}

/** A function literal that is called, passed on or looked at. */
export function functionUse(scope, depth) {
  const literal = () => functionLiteral(scope, depth);
  return scope.random.weighted(
    [4, () => primary`${slot(MEMBER, literal())}(${argument(scope, depth)})`],
    [2, () => primary`[1, 2].map((value) => ${arrowBody(scope.enterFunction().declare('value', 'constant'), depth)})`],
    [1, literal],
    [0.5, () => primary`{ value: ${slot(ASSIGNMENT, literal())} }.value.name`],
    [1.5, () => primary`[...(${generator(scope, depth)})()]`],
    [scope.mayDefer && 1.5, () => primary`later(() => ${arrowBody(scope.enterFunction(), depth)})`],
  );
}

export function classLiteral(outer, depth, name) {
  const scope = withOwnThis(outer).enterFunction();
  const members = [
    optional`static size = ${argument(scope, depth)}; `,
    optional`#own: any = ${argument(scope, depth)}; own = this.#own; `,
    optional`get args() ${methodBody(scope, depth)} `,
  ];
  const start = `class ${name} ${outer.random.pick(['', 'extends Box '])}`;
  return fragment`${start}{ value = ${argument(scope, depth)}; ${outer.random.some(members, 0.4)}}`;
}
