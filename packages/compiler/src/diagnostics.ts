import type { Span } from './model.ts';

const suggest = (name: string | undefined, otherwise: string): string => (name ? `Did you mean '${name}'?` : otherwise);

/**
 * Every message: a code that never changes, then the cause and the fix. WL2xxx are left to the runtime, and
 * WL4xxx say why a hook is not inlined.
 */
export const catalogue = {
  unresolvedType: (type: string, missing: string) => [
    'WL1001',
    missing
      ? `The members of ${type} are unknown, because '${missing}' does not resolve.`
      : "The argument's type does not resolve, as happens when it comes from a package that is not installed.",
    'Import it, install its types, or add them to `types` in tsconfig.',
  ],
  tooManyMembers: (type: string, count: number, limit: number) => [
    'WL1002',
    `${type} has ${count} members, and the limit is ${limit}.`,
    'Use Pick to select the members that you need, or give the type an index signature.',
  ],
  missingMember: (member: string, source: string, nearest: string | undefined) => [
    'WL1003',
    `The source (${source}) has no member '${member}'.`,
    nearest ? `Did you mean '${nearest}'? Then add it to \`map\`.` : 'Implement it in `map`, or make it optional.',
  ],
  unknownRoute: (member: string, to: string, source: string, nearest: string | undefined) => [
    'WL1004',
    `'${member}' is mapped to '${to}', which the source (${source}) does not have.`,
    suggest(nearest, 'Name a public member of the source.'),
  ],
  wrongKind: (member: string, kind: 'a method' | 'data', route: string) => [
    'WL1005',
    `'${member}' is ${kind}, but ${route} is ${kind === 'data' ? 'a method' : 'data'}.`,
    kind === 'data' ? 'Map it with `{ get: (source) => … }`.' : 'Map it with `(source, ...args) => …`.',
  ],
  notForwarded: (member: string) => [
    'WL1006',
    `'${member}' is in neither \`forward\` nor \`map\`.`,
    'Add it to one of them, or remove `forward` to forward every member that `map` does not name.',
  ],
  unknownMember: (name: string, option: string, type: string, nearest: string | undefined) => [
    'WL1007',
    `\`${option}\` names '${name}', which is not a member of ${type}.`,
    suggest(
      nearest,
      ['only', 'except', 'methods'].includes(option)
        ? 'Remove it, add it to the type, or add `?` after the name if the member may be absent.'
        : 'Remove it, or add it to the type.',
    ),
  ],
  noSource: (member: string, sources: string[], nearest: string | undefined) => [
    'WL1008',
    `None of the sources (${sources.join(', ')}) has '${member}'.`,
    suggest(nearest, 'Add a source that has it, or make it optional.'),
  ],
  severalSources: (member: string, sources: string[]) => [
    'WL1009',
    `More than one source has '${member}': ${sources.join(', ')}.`,
    `Choose one in \`from\`, as in { from: { ${member}: '${sources[0]}' } }.`,
  ],
  unknownSource: (member: string, name: string, sources: string[], nearest: string | undefined) => [
    'WL1010',
    `\`from\` takes '${member}' from '${name}', which is not one of the sources (${sources.join(', ')}).`,
    suggest(nearest, 'Name one of them.'),
  ],
  noType: (api: string) => [
    'WL1011',
    `${api}() cannot infer which members its result should have.`,
    `Pass a type argument: ${api}<T>(…).`,
  ],
  unnamedSymbol: (member: string, type: string) => [
    'WL1012',
    `${type} has the member ${member}, whose symbol cannot be imported into this file.`,
    'Export the symbol from the top level of its module, or use Pick<T, Extract<keyof T, string>>.',
  ],
  syntaxError: (file: string, message: string) => [
    'WL1013',
    `${file} has a syntax error, so its types may be incomplete${message ? `: ${message}` : '.'}`,
    'Fix that file first.',
  ],
  brokenConfig: (file: string, message: string) => [
    'WL1014',
    `${file} cannot be used: ${message}`,
    'Fix it, or name another with the `tsconfig` option.',
  ],
  unusableTypeScript: (found: string) => [
    'WL1015',
    `wrapless needs TypeScript 5.9, 6, or 7.1 and later, but found ${found}.`,
    'Run `npm install --save-dev typescript@latest`.',
  ],
  strippedTypes: () => [
    'WL1016',
    'An earlier plugin or loader has stripped the types from this file.',
    "Let wrapless run before whatever compiles TypeScript, or give that tool 'wrapless/transformer'.",
  ],
  unresolvedRuntime: () => [
    'WL1017',
    'TypeScript finds no types for this import, so its calls cannot be compiled.',
    'Install wrapless in this project, and check `moduleResolution` in tsconfig.',
  ],
  checkerFailed: (message: string) => [
    'WL1018',
    `The type checker stopped: ${message}`,
    'Build again, which starts a new one. If it stops again, see whether `tsc` accepts the project.',
  ],
  wrongValue: (member: string, wanted: string, to: string, given: string, wantsAsync: boolean) => [
    'WL1019',
    `'${member}' has to provide ${wanted}, but the source's '${to}' provides ${given}.`,
    wantsAsync
      ? 'Pass `async: true`, which makes such a method async.'
      : "Correct the member's type, or convert the value with a function in an adapter's `map`.",
  ],
  notOwnClass: () => [
    'WL1050',
    'The first argument of forward() is not a class that this file defines, so there is no place for the members.',
    'Pass `this` in a static block, or the name of the class just after it. Give a class from elsewhere a subclass.',
  ],
  severalTargets: (member: string, targets: string[]) => [
    'WL1051',
    `More than one target would serve '${member}': ${targets.join(', ')}.`,
    'List it under `except` in the other calls, or write the member in the class.',
  ],
  baseAndTarget: (member: string, target: string) => [
    'WL1052',
    `Both the base class and ${target} have '${member}'.`,
    'List it under `except` to inherit it, or name it in `only` or `map` to forward it.',
  ],
  unfitMember: (member: string, served: string, fault: string) => [
    'WL1053',
    `'${member}' cannot be forwarded to ${served}: ${fault}.`,
    `Correct the type that the interface gives it, or write '${member}' in the class.`,
  ],
  hiddenForwarder: (member: string, owner: string) => [
    'WL1054',
    `A forwarder for '${member}' would never be used, because ${owner} defines that member itself.`,
    'Take one of the two out. A field that is only there for its type needs `declare`.',
  ],
  uncompilableForward: (reason: string) => [
    'WL1055',
    `This forward() cannot be compiled, and needs the compiler to know its members. ${reason}.`,
    'Write `static { forward(this, (self) => self.field, { … }); }`, and move anything more into a getter or a method.',
  ],
  lateSymbol: (member: string) => [
    'WL1056',
    `The symbol of the member ${member} has no value yet where the class is defined.`,
    'Declare the symbol above the class.',
  ],
  forwardAtRunTime: (reason: string) => [
    'WL2050',
    `The runtime adds the members that this forward() names. ${reason}.`,
    'Write `static { forward(this, (self) => self.field, { … }); }`, and move anything more into a getter or a method.',
  ],
  unimplemented: (members: string, owner: string) => [
    'WL3050',
    `An interface gives ${owner} ${members}, which no target has and the class does not implement.`,
    'Write it in the class, or give it a route in `map`. If other code supplies it, say so with `declare` in the class.',
  ],
  idleForward: (owner: string) => [
    'WL3051',
    `This forward() adds no member to ${owner}.`,
    "Give the class an interface of the same name, as in `interface Cart extends Pick<Items, 'add'> {}`, or remove the call.",
  ],
  unfitParameters: (member: string, served: string, fault: string) => [
    'WL3052',
    `The parameters of '${member}' do not fit those of ${served}: ${fault}.`,
    "Pass the right arguments with a function in an adapter's `map` or a method of your own, or correct the declaration.",
  ],
  widerResult: (methods: string, result: string, type: string, missing: string) => [
    'WL3053',
    `The result of ${methods} is declared as ${result}, but it is this ${type} again, which lacks ${missing}.`,
    'Add those members to T, or declare the method in an interface that has it return `this`.',
  ],
  mayBeHidden: (member: string, owner: string) => [
    'WL3054',
    `The base class of ${owner} declares '${member}' as a property. If that is a field of each instance, it hides the forwarder.`,
    `Forward it under another name. If the base class has it on its prototype, say so with \`declare\` in ${owner}.`,
  ],
  unfitPromise: (member: string, fault: string, fix: string) => [
    'WL3055',
    `'${member}' may not do what its type says: ${fault}.`,
    fix,
  ],
  rebuiltCallSite: () => [
    'WL1040',
    'An earlier transformer has replaced this call, so wrapless cannot compile it.',
    "List 'wrapless/transformer' before the other transformers.",
  ],
  incompleteTypeScript: (missing: string) => [
    'WL1030',
    `This TypeScript lacks ${missing}, without which the output could be wrong.`,
    'Update wrapless, or install TypeScript 5.9, 6.0 or 7.1.',
  ],
  nativeCannotStart: (runtime: string, message: string) => [
    'WL1041',
    `Under ${runtime}, TypeScript 7 needs named pipes and a process of its own, and did not get them: ${message}`,
    'Run the build under Node, or install TypeScript 6.',
  ],
  badOption: (option: string, expected: string) => [
    'WL1020',
    `\`${option}\` must be ${expected}.`,
    'Correct it, or remove it.',
  ],
  unknownOption: (key: string, owner: string, nearest: string | undefined, known: readonly string[]) => [
    'WL1020',
    `${owner} has no option '${key}'.`,
    suggest(nearest, `Remove it, or use one of ${known.join(', ')}.`),
  ],
  disagreeingFlags: (flag: string) => [
    'WL1021',
    `Two sets of hooks give \`${flag}\` different values, but the option applies to the whole wrapper.`,
    'Specify it in only one set.',
  ],
  typeParameter: (type: string) => [
    'WL2001',
    `The members of ${type} depend on a type parameter.`,
    `Make the call where the type is known, or add a parameter \`shape?: Shape<${type}>\` at the end of the function and pass it as the option \`shape\`.`,
  ],
  vagueType: (type: string) => [
    'WL2002',
    `The type ${type} names no members.`,
    'Use an interface or a class as the type.',
  ],
  indexSignature: (type: string) => [
    'WL2003',
    `${type} has an index signature, which only a Proxy can implement.`,
    'Use Pick to select the members that you need.',
  ],
  callableType: (type: string) => [
    'WL2004',
    `${type} can be called, and a class instance cannot.`,
    'If you only need its members, use Pick<T, keyof T>.',
  ],
  hiddenOptions: (option: string) => [
    'WL2005',
    `The structure of \`${option}\` is not visible at the call.`,
    'Write it in the call, as a literal with no spread.',
  ],
  openForward: (value: string) => [
    'WL2006',
    `\`forward: '${value}'\` forwards members that are only known at run time.`,
    'Remove `forward` to forward exactly the members of T.',
  ],
  indirectUse: (api: string, how: 'value' | 'spread') => [
    'WL2008',
    how === 'value' ? `${api} is used as a value here.` : `${api} is given spread arguments.`,
    'Call it directly, and list its arguments.',
  ],
  vagueSources: () => [
    'WL2009',
    'The types of the sources do not say which one has which member.',
    'Pass an object literal whose values have an interface or a class as their type.',
  ],
  unknownBranches: (paths: string) => [
    'WL2010',
    `The members of the value at ${paths} are unknown, so it is wrapped at run time.`,
    'The hooks still run there, at the speed of a Proxy. If the type is yours, declare an interface to have it compiled.',
  ],
  tooManyBranches: (paths: string, limit: number) => [
    'WL2011',
    `A call site can have at most ${limit} classes, and only a few for one generic type, so the value at ${paths} is wrapped at run time.`,
    'The hooks still run there, at the speed of a Proxy. To compile everything, use Pick to select the members that you need.',
  ],
  hiddenFollowing: () => [
    'WL2012',
    'The list of members to follow is not visible at the call, so their results are wrapped at run time.',
    'The hooks still run there, at the speed of a Proxy. To compile them, write `deep` and `follow` as literals in the call.',
  ],
  unseenOptions: (reason: string, parameter: string) => [
    'WL2013',
    `This class is compiled for any options, which makes a bundle far larger, because ${reason}.`,
    `Give it \`constructor(${parameter}) { super(target); }\`, and write any options in that call of \`super\`.`,
  ],
  unseenType: (cause: string) => [
    'WL2020',
    cause,
    'A component sees the types of .ts files, but not those of other components. Move the type to a .ts file.',
  ],
  opaqueClass: (type: string) => [
    'WL3002',
    `${type} is a class from a package, and this wrapper fails \`instanceof\` checks, which libraries often rely on.`,
    'Use `instrument`, or pass `transparent: true`. Pass `transparent: false` if the wrapper is never passed to a library.',
  ],
  asyncBefore: () => [
    'WL3003',
    '`before` returns a promise, which is never awaited, so the call goes ahead even if that promise rejects.',
    'Use `aroundAsync` to wait for it. If the call need not wait, write `before: (call) => void work(call)`.',
  ],
  passedOverThenables: (paths: string) => [
    'WL3004',
    `The \`aroundAsync\` of these hooks does not run for ${paths}, which may return something other than a plain promise.`,
    'To hook such a method, name it under `only`, which makes it return a plain promise. To skip it, list it under `except`.',
  ],
  namedSyncMethods: (paths: string) => [
    'WL3006',
    `The \`aroundAsync\` of these hooks does not run for ${paths}, which is named but does not return a promise.`,
    'Remove the name. If the method needs a hook, give it `before` or `around` in another set.',
  ],
  idleAsyncHook: () => [
    'WL3040',
    'The `aroundAsync` of these hooks runs for no method, since none that they reach is declared to return a promise.',
    "Name the methods under `only`, as in 'chat.*'. Use `instrument` to reach those of members, and `follow` for results.",
  ],
  spreadWrapper: (type: string, canBeTransparent: boolean) => [
    'WL3041',
    `This copy of a wrapped ${type} has no methods and no data, since they are not the wrapper's own properties.`,
    canBeTransparent
      ? 'Pass `transparent: true`, or copy the target first and wrap the copy.'
      : 'Name the members that you need in the copy, or join objects with `combine`.',
  ],
  asyncAround: (paths: string) => [
    'WL3042',
    `\`around\` returns a promise, so it makes ${paths} async, although the type says otherwise.`,
    'Use `aroundAsync`, which skips synchronous methods, or limit the set with `only`.',
  ],
  unmatchedName: (name: string, option: string, type: string, nearest: string | undefined) => [
    'WL3043',
    `Where these hooks are defined, \`${option}\` names '${name}', which is not a member of ${type}.`,
    suggest(nearest, 'Correct it, or add `?` after the name if the member may be absent.'),
  ],
  skippedIterables: (paths: string) => [
    'WL3044',
    `The \`aroundAsync\` of these hooks does not run for ${paths}, which may return an async iterable.`,
    'For a permission check, use `guarded`, which covers every method. Otherwise list these under `except`.',
  ],
  skippedUntyped: (paths: string) => [
    'WL3045',
    `The \`aroundAsync\` of these hooks does not run for ${paths}, whose result is \`any\` or \`unknown\` and may be a promise.`,
    'Declare the result, name the async methods under `only`, or list these under `except`.',
  ],
  skippedFunctions: (paths: string) => [
    'WL3046',
    `These hooks do not run for ${paths}. A function counts as data if it has members, may be \`null\`, or has the type \`Function\`.`,
    'Name these under `follow` to hook them, or list them under `except`. For a permission check, use `guarded`.',
  ],
  namedData: (path: string) => [
    'WL3047',
    `\`only\` names '${path}', which is data, and no hook runs when data is read or written.`,
    `Remove the name, or override the accessor in a \`Wrapper\` subclass. If you mean the methods of its value, write '${path}.*'.`,
  ],
  asyncHookWithoutTypes: (type: string) => [
    'WL3048',
    `This call is left to the runtime, so \`aroundAsync\` throws if ${type} has a method that is not an \`async\` function.`,
    'Give the call a type that names the methods, pass it a `shape`, or name the async methods under `only`.',
  ],
  unreachedName: (name: string, nearest: string | undefined) => [
    'WL3005',
    `\`follow\` names '${name}', but none of the objects that the hooks reach has such a member.`,
    suggest(nearest, 'Remove it, or also follow the member that leads to it.'),
  ],
  unreachedOperations: (paths: string) => [
    'WL3030',
    `These hooks do not reach ${paths}, so that work is not reported.`,
    'Add `{ operations: true }` to the options, or `{ operations: false }` if the hooks reach all that you need.',
  ],
  ignoredOption: (key: string, owner: string, nearest: string | undefined, known: readonly string[]) => [
    'WL3060',
    `${owner} has no option '${key}'.`,
    suggest(nearest, `Remove it, or use one of ${known.join(', ')}.`),
  ],
  ignoredTransformer: (version: string, isNative: boolean) => [
    'WL3001',
    `\`plugins\` names wrapless/transformer, which the \`tsc\` of TypeScript ${version} ignores${isNative ? '' : ' without ts-patch'}.`,
    `Remove the entry and build with \`wrapless build\`${isNative ? '' : ', or install ts-patch and build with `tspc`'}.`,
  ],
  overlookedTransformer: () => [
    'WL3010',
    'The last incremental build compiled no call site, and `tspc` loads no transformer until a file changes.',
    'Delete the .tsbuildinfo file, then build with `tspc`.',
  ],
  unseenCall: (name: string) => [
    'WL3011',
    `No import of this file leads to the declaration of ${name}, so Babel and the bundlers leave its calls to the runtime.`,
    "Add `import type {} from '…'` for the file that declares it.",
  ],
  typedAfterUs: (tool: string, alternative: string) => [
    'WL3020',
    `${tool} takes its types from the generated code, which has none: it reports errors there, or declares \`any\`.`,
    `Give it 'wrapless/transformer' in place of this plugin, or ${alternative}.`,
  ],
  isolatedInAngular: () => [
    'WL3021',
    'Under `isolatedModules`, Angular has esbuild strip the types, and wrapless/transformer does not run.',
    'Set `isolatedModules` to false.',
  ],
  swcInNest: () => [
    'WL3022',
    "Nest's swc builder runs no transformers, so wrapless/nest compiles nothing.",
    'Use the tsc builder, or the Rspack builder with wrapless/rspack.',
  ],
  loadedByAnother: () => [
    'WL3023',
    'An earlier plugin of esbuild has loaded every TypeScript file, so no call site was compiled.',
    'List wrapless first. With tsup, turn `emitDecoratorMetadata` off, or build with another tool.',
  ],
  outsideTurbopackRoot: (file: string) => [
    'WL3024',
    `Types come from ${file}, which is outside the root of Turbopack, so it will not notice a change there.`,
    'Set `turbopack.root` to a folder that contains both the app and that file, in the configuration that you give to withWrapless.',
  ],
  unseenHooks: (name: string) => [
    'WL4001',
    `\`${name}\` is only known at run time.`,
    'Write the hooks at the call, in a `const`, or in a function of this module that returns one object literal.',
  ],
  importedHooks: (name: string) => [
    'WL4002',
    `\`${name}\` comes from another module, and a copy of it could become stale or bypass a mock.`,
    'Define the set there with `defineHooks`, and write its hooks in that module.',
  ],
  changeableHooks: (name: string) => [
    'WL4003',
    `\`${name}\` could be changed before it is used.`,
    'Make it a `const` that is not exported and is only used as options, with no `this` in its hooks, or freeze it.',
  ],
  assignedCapture: (name: string) => [
    'WL4004',
    `It uses the local variable \`${name}\`, which may be reassigned.`,
    'Make that a `const`, and keep the changing value in an object.',
  ],
  lateCapture: (name: string) => [
    'WL4005',
    `It uses \`${name}\`, which may not be initialised yet where the hook is written.`,
    'Initialise it above the hook.',
  ],
  unmovableSyntax: (what: string) => [
    'WL4006',
    `It has ${what}, which would not work the same if it were copied into a method.`,
    'Remove that, or move it into a function that the hook calls.',
  ],
  overBudget: (methods: number, budget: number) => [
    'WL4007',
    `Its copies in ${methods} methods would exceed ${budget} characters, so the methods call it as a function.`,
    'Move most of its body into a function that it calls, or limit it with `only`.',
  ],
  hooksChosenLate: () => [
    'WL4008',
    'The hooks that this set has for each method are only known at run time.',
    'Write it as a literal with no spread or condition, and put `eachItem` and `afterItems` in a set of their own.',
  ],
  hooksLeftToRuntime: (reason: string) => [
    'WL4009',
    `The runtime runs all hooks of this call, because ${reason}.`,
    'If speed matters, give the most frequently called methods a wrapper of their own.',
  ],
  inliningOff: () => [
    'WL4010',
    'Inlining is off for this file, by `inlineHooks` or because another tool rewrites its code.',
    'Remove the option, or move the call to a plain module.',
  ],
  declaredHooks: (name: string) => [
    'WL4012',
    `Only a declaration file of \`${name}\` is visible, so there is no source to copy.`,
    'If the package is yours, use `defineHooks` in it, and list it under `references` or export its source.',
  ],
  readyMadeHooks: (name: string) => [
    'WL4013',
    `\`${name}\` returns ready-made hooks, which the runtime runs.`,
    'Nothing needs to change. If the speed of these calls matters, write your own hooks with `defineHooks`.',
  ],
  unstampedHooks: (reason: string) => [
    'WL4014',
    `The hooks of this \`defineHooks\` cannot be copied, because ${reason}.`,
    'Pass it an object literal, in a plain module of your own, and join sets in a list.',
  ],
  insideReact: () => [
    'WL4011',
    'It is written or used in a React component or hook, where the React Compiler and Fast Refresh have to see it.',
    'If speed matters, create the wrapper in a plain function outside the component.',
  ],
} satisfies Record<string, (...details: never[]) => Message>;

export type Message = [code: string, cause: string, mend: string];

export interface Finding extends Span {
  code: string;
  cause: string;
  mend: string;
}

export interface Diagnostic extends Finding {
  severity: 'error' | 'warning';
  fileName: string;
  /** Both count from 1. */
  line: number;
  column: number;
}

export const finding = ({ start, end }: Span, [code, cause, mend]: Message): Finding => ({
  start,
  end,
  code,
  cause,
  mend,
});

export function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(text.startsWith('\uFEFF') ? 1 : 0, offset).split(/\r\n|[\r\n\u2028\u2029]/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

export const locate = (
  found: Finding,
  severity: Diagnostic['severity'],
  fileName: string,
  text: string,
): Diagnostic => ({
  ...found,
  severity,
  fileName,
  ...positionOf(text, found.start),
});

/** Thrown where a whole project cannot be read. The compiler reports it as a diagnostic of the file at hand. */
export class ProjectError extends Error {
  constructor(
    readonly details: Message,
    options?: ErrorOptions,
  ) {
    super(`${details[0]}: ${details[1]} ${details[2]}`, options);
  }
}

/** For whatever a checker has thrown. */
export const checkerFailure = (cause: unknown): ProjectError =>
  new ProjectError(catalogue.checkerFailed(String((cause as Error)?.message).split('\n', 1)[0] ?? ''), { cause });
