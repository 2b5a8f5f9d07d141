// Generates call sites whose hooks have random bodies. Their names are those that generated code would like to use.
import fc from 'fast-check';

const NAMES = [
  'args',
  'result',
  'target',
  'value',
  'cause',
  'given',
  'method',
  'done',
  'TARGET',
  'settle',
  't',
  'self',
];
const METHODS = ['plain', 'fails', 'load'];

export const MEMBERS = `interface T {
  plain(a?: any, b?: any): any;
  fails(a: any): number;
  load(...all: any[]): Promise<any>;
}`;

class Writer {
  #numbers;
  #labels = 0;

  constructor(seed) {
    this.#numbers = fc.sample(fc.noBias(fc.infiniteStream(fc.nat(2 ** 20))), { seed, numRuns: 1 })[0];
  }

  below = (count) => this.#numbers.next().value % count;
  pick = (list) => list[this.below(list.length)];
  /** Runs one of the functions. Those that are `false` do not apply. */
  oneOf = (...makers) => this.pick(makers.filter(Boolean))();

  atom(scope) {
    return this.oneOf(
      () => this.pick(scope.names),
      () => this.pick(scope.names),
      () => this.pick(scope.fields),
      () => this.pick(['1', '0', "'load'", "'plain'", "''", 'null', 'undefined', 'true']),
    );
  }

  test(scope, depth = 1) {
    const name = () => this.pick(scope.fields.slice(0, 2));
    return this.oneOf(
      () => `${name()} ${this.pick(['===', '!==', '=='])} '${this.pick(METHODS)}'`,
      () => `${name()}.${this.pick(['startsWith', 'endsWith', 'includes'])}('${this.pick(['l', 's', 'ai'])}')`,
      () => `['plain', 'load'].includes(${name()})`,
      () => `${this.atom(scope)} === ${this.atom(scope)}`,
      () => `note(${this.atom(scope)})`,
      depth > 0 && (() => `${this.test(scope, 0)} ${this.pick(['&&', '||'])} ${this.test(scope, 0)}`),
      depth > 0 && (() => `!(${this.test(scope)})`),
    );
  }

  proceed(scope, depth) {
    const inner = () => this.expression(scope, depth - 1);
    const given = this.oneOf(
      () => '',
      () => '',
      () => `[${inner()}]`,
      () => `[...${scope.args}, ${inner()}]`,
      () => this.pick([scope.args, 'undefined', '[]', `${scope.args}.slice(1)`]),
      () => `${this.test(scope)} ? [2] : undefined`,
    );
    return this.below(2) ? `${scope.next}(${given})` : `seen(${scope.next}(${given}))`;
  }

  expression(scope, depth = 2) {
    if (depth <= 0) return this.atom(scope);
    const inner = () => this.expression(scope, depth - 1);
    return this.oneOf(
      () => this.atom(scope),
      () => `(${this.test(scope)} ? ${inner()} : ${inner()})`,
      () => `(${inner()} ${this.pick(['&&', '||', '??', ','])} ${inner()})`,
      () => `\`<\${${this.pick(scope.fields.slice(0, 2))}}\${typeof ${this.atom(scope)}}>\``,
      () => `({ ${this.pick(scope.names)}, key: ${inner()} })`,
      () => `((${this.pick(NAMES)}: any) => ${inner()})(${inner()} as any)`,
      () => `note(${inner()})`,
      () => this.pick(['++state.count', '++moduleCount']),
      scope.next && (() => this.proceed(scope, depth)),
      scope.next && (() => this.proceed(scope, depth)),
    );
  }

  /** A declaration comes first in its block, and never reads the name that it hides. */
  block(outer, depth, taken = []) {
    const name = this.pick(NAMES.filter((each) => !taken.includes(each)));
    const word = this.pick(['', '', 'const', 'let']);
    const others = { ...outer, names: outer.names.filter((each) => each !== name) };
    const variables = [...outer.variables.filter((each) => each !== name), ...(word === 'let' ? [name] : [])];
    const scope = word ? { ...outer, names: [...outer.names, name], variables } : outer;
    const start = word ? `${word} ${name}: any = ${this.expression(others)};` : '';
    const statements = Array.from({ length: 1 + this.below(3) }, () => this.statement(scope, depth));
    return `{ ${start}\n${statements.join('\n')} }`;
  }

  loop(scope, depth) {
    const label = this.below(2) ? `turn${++this.#labels}` : '';
    const jumps = [...scope.jumps, 'break', 'continue', ...(label ? [`break ${label}`, `continue ${label}`] : [])];
    const body = this.block({ ...scope, jumps, names: [...scope.names, 'i'] }, depth);
    return `${label && `${label}: `}for (let i = 0; i < 2; i++) ${body}`;
  }

  switch(scope, depth) {
    const inner = { ...scope, jumps: [...scope.jumps, 'break'] };
    const heads = ["case 'load':", 'default:', "case 'fails':"].filter(() => this.below(4));
    const cases = heads.map((head) => `${head} ${this.statement(inner, depth)} ${this.pick(['', 'break;'])}`);
    return `switch (${this.pick(scope.fields.slice(0, 3))}) { ${cases.join('\n')} }`;
  }

  statement(scope, depth) {
    const value = () => this.expression(scope);
    const block = (changes) => this.block({ ...scope, ...changes }, depth - 1);
    const exit = () => this.pick([`return ${value()};`, 'return;', ...scope.jumps.map((each) => `${each};`)]);
    const nested = [
      () => `if (${this.test(scope)}) ${block()}${this.below(2) ? ` else ${block()}` : ''}`,
      () => `try ${block()} catch (caught) ${block({ names: [...scope.names, 'caught'] })}`,
      () => `try ${block()} finally ${block()}`,
      () => `later(() => ${block({ jumps: [] })});`,
      () => `{ log(helper()); function helper(): any ${block({ jumps: [] })} }`,
      () => this.loop(scope, depth - 1),
      () => this.switch(scope, depth - 1),
      block,
    ];
    return this.oneOf(
      () => `log(${value()}, ${this.atom(scope)});`,
      () => `log(${this.atom(scope)});`,
      () => `if (${this.test(scope)}) ${exit()}`,
      () => `if (${this.test(scope)}) ${exit()}`,
      () => (this.below(3) ? exit() : `if (${this.test(scope)}) throw new Error('from a hook');`),
      () => this.pick([`${scope.args}[0] = ${value()};`, `${scope.args}.push(3);`, `log(${scope.record});`]),
      scope.variables.length > 0 && (() => `${this.pick(scope.variables)} = ${value()};`),
      scope.next && (() => `return ${this.proceed(scope, 2)};`),
      scope.next && (() => `{ const made = ${this.proceed(scope, 2)}; log(made); }`),
      ...(depth > 0 ? nested : []),
    );
  }

  hook(name, outer) {
    const isTakenApart = this.below(4) === 0;
    const second = { before: '', around: 'next' }[name] ?? this.pick(['value', 'result', 'outcome']);
    const record = isTakenApart
      ? { fields: ['name', 'path', 'list[0]', 'list.length'], args: 'list', record: 'list' }
      : { fields: ['call.method', 'call.path', 'call.args[0]', 'call.args.length'], args: 'call.args', record: 'call' };
    const scope = { ...outer, ...record, jumps: [], next: name === 'around' && second };
    if (second && name !== 'around') scope.names = [...scope.names, second, second, second];
    const list = `${isTakenApart ? '{ method: name, path, args: list }' : 'call'}: any${second && `, ${second}: any`}`;
    const prefix = name === 'around' && this.below(6) === 0 ? 'async ' : '';
    // One that does nothing for a method is dropped, and with it the promise that would be chained for it.
    const waits = name === 'after' || name === 'error';
    const block = () => this.block(scope, 2, [second]).replace('{', waits ? `{ log('${name}');` : '{');
    return this.oneOf(
      () => `${prefix}${name}(${list}) ${block()}`,
      () => `${name}: ${prefix}(${list}) => ${block()}`,
      () => `${name}: ${prefix}(${list}) => ${waits ? 'note' : ''}(${this.expression(scope)})`,
    );
  }

  hooks(scope) {
    const names = ['before', 'around', 'after', 'error'].filter(() => this.below(5) < 2);
    return (names.length > 0 ? names : ['around']).map((name) => this.hook(name, scope)).join(',\n');
  }

  set(scope) {
    const limit = this.pick(['', '', '', "only: ['plain', 'load'],", "except: ['plain'],"]);
    const own = this.below(4) ? '' : `, methods: { load: { ${this.hooks(scope)} } }`;
    return `{ ${limit} ${this.hooks(scope)} ${own} }`;
  }

  site() {
    const captured = NAMES.filter(() => this.below(3) === 0);
    const isCounted = this.below(8) === 0;
    const names = ['moduleCount', 'state', ...captured, ...(isCounted ? ['calls'] : [])];
    const scope = { names, variables: isCounted ? ['calls'] : [] };
    const above = captured.map((name) => `const ${name} = 'outer ${name}';`);
    const sets = Array.from({ length: 1 + this.below(3) }, (_, index) =>
      this.oneOf(
        () => this.set(scope),
        () => this.set(scope),
        () => above.push(`const set${index}: any = ${this.set(scope)};`) && `set${index}`,
        () => {
          const name = this.pick(NAMES);
          const set = this.set({ ...scope, names: [...names, name, name] });
          above.push(`const make${index} = (${name}: string): any => (${set});`);
          return `make${index}('given to ${index}')`;
        },
        () => (this.below(2) ? `hide<WrapOptions<T>>(${this.set(scope)})` : `hide({ ${this.hooks(scope)} })`),
      ),
    );
    const options = sets.length > 1 ? `[${sets.join(',\n')}]` : sets[0];
    const made = this.oneOf(
      () => `return wrap<T>(subject, ${options});`,
      () => `return wrap<T>(subject, ${options});`,
      () => `return delegate<T>(() => subject, ${options});`,
      () => `class Sub extends Wrapper<T> { constructor() { super(subject, ${options}); } }\nreturn new Sub();`,
    );
    const start = 'moduleCount = 0; const state = { count: 0 }; let calls: any = 0;';
    return `({ subject, log, note, seen, later }: any) => {\n${start}\n${above.join('\n')}\n${made}\n}`;
  }
}

export function randomSites(seed, count) {
  const writer = new Writer(seed);
  return Array.from({ length: count }, () => writer.site());
}
