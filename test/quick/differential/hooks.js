// Generates the options of a wrapper as source text. `$` stands for the call record, `@` for the second parameter.
import fc from 'fast-check';
import { keyName } from './members.js';

/** Each list has the spellings that need no record, then those that need one or keep the hook a closure. */
const STATEMENTS = [
  [
    'log($.method, $.target);',
    'log($.args[0], $.args[2], $.args.length);',
    'log({ first: $.args[0] }, [$.args[1]], ($.method as any)!);',
    'log(`${typeof $.args[0]}`, $.args[1]?.length);',
    'later(() => log($.method, $.args[0], $.args.length));',
    "if ($.args[0] === 1) throw new Error('from a hook');",
    '{ const callArg0 = 5, nextArgs = 6; log(callArg0, nextArgs, $.args[0]); }',
    'log({ $: 1 }.$, $.args[1]);',
    'log($.args.length);',
    'log($.method, $.path);',
  ],
  [
    'log($);',
    'later(() => log($));',
    "log($['method'], $?.target);",
    '{ const { method: name } = $; log(name); }',
    '{ const $ = { method: 1 }; log($.method); }',
    'log([{ args: [8] }].map(($) => $.args[0]));',
    "$ = { ...$, method: 'other' }; log($.method);",
    "log(eval('$.method'));",
    'log({ $ });',
  ],
];

/** These use the array of arguments itself, which the hooks of a site share. */
const ARRAY_STATEMENTS = [
  'log($.args);',
  'log(...$.args, $.args[12], $.args?.[0]);',
  "$.args[0] = 'changed';",
  "($.args[1] as any) ??= 'filled';",
  '$.args.push(9);',
  '$.args.length = 0;',
  "[$.args[0], { x: $.args[1] }] = ['first', { x: 'second' }];",
  'for ($.args[0] of [3]);',
  'delete $.args[0];',
  "later(() => { $.args[0] = 'late'; });",
  "if (typeof $.args[0] === 'function') $.args[0]();",
];

/** A first parameter, and the statement that shows what it was given. */
const PATTERNS = [
  [
    ['{ method }', 'log(method);'],
    ['{ args }', 'log(args);'],
    ['{ args }', "later(() => { args[0] = 'late'; });"],
    ['{ args: [a, b] }', 'log(a, b);'],
    ['{ args: [a] }: any', "log(a); a = 'local';"],
    ['{ target: t, args: [, b], method }', 'log(t, b, method);'],
    ['{}', "log('nothing');"],
  ],
  [
    ['{ args: [a = 5] }', 'log(a);'],
    ['{ args: [a, ...others] }', 'log(a, others);'],
    ['{ method, ...others }', 'log(method, others);'],
    ['{ args: { length } }', 'log(length);'],
    ["{ 'method': m }", 'log(m);'],
    ['given = undefined', 'log(given.method);'],
  ],
];

const PROCEEDINGS = [
  [
    'return @();',
    'return @([1, 2]);',
    'return @([]);',
    "return @([...['spread'], 2, 3, 4, 5, 6],);",
    "return 'stub';",
    "drop(@()); return @(['again']);",
    "drop(@(['first'])); drop(@()); return @(/* the same */);",
    'try { return @(); } catch (cause) { log(cause); return @([2]); }',
    "drop(@()); throw new Error('from around');",
    'return Promise.resolve().then(() => @());',
    "later(() => drop(@())); return 'early';",
    'return @?.();',
  ],
  [
    'return [@].map((each) => each())[0];',
    'const others = [7]; return @(others);',
    'return @(undefined);',
    'return @(...[[4]]);',
    'return (@)([5]);',
    'return @.call(null);',
    '{ const @ = () => 1; log(@()); } return @();',
  ],
];

const HEADS = [
  [
    (name, list) => `${name}: (${list}) =>`,
    (name, list) => `${name}: ${/^\w+$/.test(list) ? list : `(${list})`} =>`,
    (name, list) => `${name}: <R,>(/* first */ ${list}${list && ','}) =>`,
    (name, list) => `${name}: function named(${list})`,
    (name, list) => `${name}(${list})`,
    (name, list) => `['${name}'](${list})`,
    (name, list) => (name === 'around' ? `async ${name}(${list})` : `'${name}'(${list})`),
  ].map((head) => [head, '']),
  [
    [(name, list) => `${name}(${list})`, 'log(Object.keys(this));'],
    [(name, list) => `${name}: function (${list})`, 'log(arguments[0], arguments.length);'],
    [(name, list) => `${name}: function named(${list})`, 'log(named.length);'],
    [(name, list) => `${name}: (${list}${list && ', '}...extra) =>`, 'log(extra.length);'],
  ],
];

/** Code without a record only shows its faults where no hook of the set asks for one, so the second kind is rare. */
const mostlyPlain = ([plain, others]) =>
  fc.oneof({ weight: 30, arbitrary: fc.constantFrom(...plain) }, { weight: 1, arbitrary: fc.constantFrom(...others) });

const statement = fc.oneof(
  { weight: 4, arbitrary: mostlyPlain(STATEMENTS) },
  { weight: 1, arbitrary: fc.constantFrom(...ARRAY_STATEMENTS) },
);
const named = fc.tuple(
  fc.constantFrom('$', '$', '$: any'),
  fc.array(statement, { maxLength: 2 }).map((list) => list.join(' ')),
);

const hook = (name) =>
  fc
    .record({
      head: mostlyPlain(HEADS),
      first: fc.oneof(named, named, mostlyPlain(PATTERNS)),
      proceed: mostlyPlain(PROCEEDINGS),
      count: fc.constantFrom(0, 1, 2, 2, 2, 2, 2, 2),
      record: fc.constantFrom('call', 'c', 'é'),
      second: fc.constantFrom('next', 'value'),
    })
    .map(({ head: [head, opening], first: [parameter, reading], proceed, count, record, second }) => {
      const list = [parameter, '@'].slice(0, name === 'before' ? Math.min(count, 1) : count);
      const useOfSecond = name === 'around' ? proceed : 'log(@);';
      const ending = list.length < 2 ? '' : useOfSecond;
      return `${head(name, list.join(', '))} { log('${name}'); ${opening} ${count > 0 ? reading : ''} ${ending} }`
        .replace(/\$(?!{)/g, record)
        .replaceAll('@', second);
    });

const sometimes = (arbitrary, odds = 2) =>
  fc.oneof({ weight: odds - 1, arbitrary: fc.constant('') }, { weight: 1, arbitrary });
const join = (entries) => entries.filter(Boolean).join(',\n    ');

const hookSet = fc.tuple(...['before', 'around', 'after', 'error'].map((name) => sometimes(hook(name)))).map(join);

const ON_WRAP = [
  "onWrap: (target) => log('onWrap', target)",
  "onWrap(target) { log('onWrap', target, Object.keys(this)); }",
];

/** The entries of an options literal for a T with these methods. `flags` are those that the API takes. */
export const optionEntries = (methods, flags) =>
  fc
    .tuple(
      fc.oneof(hookSet, hookSet, fc.constant('')),
      sometimes(
        fc
          .tuple(...methods.map(({ key }) => sometimes(hookSet.map((set) => `${keyName(key)}: { ${set} }`))))
          .map((sets) => `methods: { ${join(sets)} }`),
      ),
      sometimes(fc.constantFrom("settle: 'thenables'", "settle: 'promises'"), 6),
      sometimes(fc.constantFrom(...ON_WRAP), 5),
      ...flags.map((flag) => sometimes(fc.constantFrom(`${flag}: true`, `${flag}: Boolean(1)`, `${flag}: false`), 5)),
    )
    .map(join);
