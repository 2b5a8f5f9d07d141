import type { Span } from './model.ts';

const suggest = (name: string | undefined, otherwise: string): string => (name ? `Did you mean '${name}'?` : otherwise);

/**
 * Every message: a code that never changes, then the cause and the mend. WL2xxx are left to the runtime, and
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
    'Pick the members that you need, or give the type an index signature.',
  ],
  missingMember: (member: string, source: string, nearest: string | undefined) => [
    'WL1003',
    `The source (${source}) has no member '${member}'.`,
    nearest ? `Did you mean '${nearest}'? Then add it to \`map\`.` : 'Serve it in `map`, or make it optional.',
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
    'Add it to one of them, or leave `forward` out to pass all that `map` does not name.',
  ],
  unknownMember: (name: string, option: string, type: string, nearest: string | undefined) => [
    'WL1007',
    `\`${option}\` names '${name}', which is no member of ${type}.`,
    suggest(
      nearest,
      ['only', 'except', 'methods'].includes(option)
        ? 'Remove it, add it to the type, or end it in `?` if it need not be there.'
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
    `\`from\` takes '${member}' from '${name}', which is none of the sources (${sources.join(', ')}).`,
    suggest(nearest, 'Name one of them.'),
  ],
  noType: (api: string) => [
    'WL1011',
    `Nothing says which members ${api}() should have.`,
    `Name the type: ${api}<T>(…).`,
  ],
  unnamedSymbol: (member: string, type: string) => [
    'WL1012',
    `${type} has the member ${member}, whose symbol cannot be imported into this file.`,
    'Export the symbol from the top level of its module, or use Pick<T, Extract<keyof T, string>>.',
  ],
  syntaxError: (file: string, message: string) => [
    'WL1013',
    `${file} has a syntax error, so its types may be incomplete${message ? `: ${message}` : '.'}`,
    'Mend that file first.',
  ],
  brokenConfig: (file: string, message: string) => [
    'WL1014',
    `${file} cannot be used: ${message}`,
    'Mend it, or name another with the `tsconfig` option.',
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
  wrongValue: (member: string, wanted: string, to: string, given: string) => [
    'WL1019',
    `'${member}' has to give ${wanted}, but the source's '${to}' gives ${given}.`,
    "Correct the member's type, or convert the value with a function in an adapter's `map`.",
  ],
  rebuiltCallSite: () => [
    'WL1040',
    'An earlier transformer has rebuilt this call, so its class cannot be put in.',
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
    'Correct it, or leave it out.',
  ],
  disagreeingFlags: (flag: string) => [
    'WL1021',
    `Two sets of hooks give \`${flag}\` different values, and it holds for the whole wrapper.`,
    'Keep it in one set.',
  ],
  typeParameter: (type: string) => [
    'WL2001',
    `The members of ${type} depend on a type parameter.`,
    `Make the call where the type is known, or end the function in a parameter \`shape?: Shape<${type}>\` and pass \`shape\` on.`,
  ],
  vagueType: (type: string) => ['WL2002', `The type ${type} names no members.`, 'Name an interface or a class.'],
  indexSignature: (type: string) => [
    'WL2003',
    `${type} has an index signature, which only a Proxy can serve.`,
    'Pick the members that you need.',
  ],
  callableType: (type: string) => [
    'WL2004',
    `${type} can be called, and a class instance cannot.`,
    'If you only need its members, use Pick<T, keyof T>.',
  ],
  hiddenOptions: (option: string) => [
    'WL2005',
    `The structure of \`${option}\` is not visible at the call.`,
    'Write it out there, as a literal with no spread.',
  ],
  openForward: (value: string) => [
    'WL2006',
    `\`forward: '${value}'\` passes names that only the source knows.`,
    'Leave `forward` out to pass exactly the members of T.',
  ],
  indirectUse: (api: string, how: 'value' | 'spread') => [
    'WL2008',
    how === 'value' ? `${api} is used as a value here.` : `${api} is given spread arguments.`,
    'Use it directly, with its arguments written out.',
  ],
  vagueSources: () => [
    'WL2009',
    'The types of the sources do not say which one has which member.',
    'Pass an object literal whose values have an interface or a class as their type.',
  ],
  unknownBranches: (paths: string) => [
    'WL2010',
    `The members of what ${paths} gives are unknown, so the runtime wraps it by looking.`,
    'That does no harm: hooks run there too, at the speed of a Proxy. If the type is yours, an interface compiles.',
  ],
  tooManyBranches: (paths: string, limit: number) => [
    'WL2011',
    `A call site gets ${limit} classes, and few for one generic type, so the runtime wraps what ${paths} gives.`,
    'Hooks run there too, at the speed of a Proxy. Pick the members that you need to compile them all.',
  ],
  hiddenFollowing: () => [
    'WL2012',
    'Which members are followed is not visible at the call, so the runtime wraps what they give by looking.',
    'Hooks run there too, at the speed of a Proxy. Write `deep` and `follow` out at the call to compile them.',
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
    `${type} is a class from a package, and this wrapper fails \`instanceof\`, by which libraries often choose what to do.`,
    'Use `instrument`, or pass `transparent: true`. Pass `transparent: false` if no library gets the wrapper.',
  ],
  asyncBefore: () => [
    'WL3003',
    '`before` returns a promise, which no one awaits: the call goes ahead even if that promise rejects.',
    'Use `aroundAsync` to wait for it. If the call need not wait, write `before: (call) => void work(call)`.',
  ],
  passedOverThenables: (paths: string) => [
    'WL3004',
    `The \`aroundAsync\` of these hooks does not run for ${paths}, which may return something other than a plain promise.`,
    'Name the methods that you mean under `only`, and each then gives a plain promise. Or list these under `except`.',
  ],
  namedSyncMethods: (paths: string) => [
    'WL3006',
    `The \`aroundAsync\` of these hooks does not run for ${paths}, which they name, but which returns no promise.`,
    'Take the name out. If the method needs a hook, give it `before` or `around` in another set.',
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
      : 'Name the members that you need, or join objects with `combine`.',
  ],
  asyncAround: (paths: string) => [
    'WL3042',
    `\`around\` returns a promise, and so makes ${paths} async, which the type does not show.`,
    'Use `aroundAsync`, which passes over sync methods, or limit the set with `only`.',
  ],
  unmatchedName: (name: string, option: string, type: string, nearest: string | undefined) => [
    'WL3043',
    `Where these hooks are defined, \`${option}\` names '${name}', which is no member of ${type}.`,
    suggest(nearest, 'Correct it, or end it in `?` if it need not be there.'),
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
    `\`follow\` names '${name}', which no object that the hooks reach has.`,
    suggest(nearest, 'Remove it, or also follow the member that leads to it.'),
  ],
  unreachedOperations: (paths: string) => [
    'WL3030',
    `These hooks do not reach ${paths}, so that work is not reported.`,
    'Add `{ operations: true }` to the options, or `{ operations: false }` if the hooks reach all that you need.',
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
    'Set `turbopack.root` to a folder that holds both, in the configuration that you give to withWrapless.',
  ],
  unseenHooks: (name: string) => [
    'WL4001',
    `\`${name}\` is only known at run time.`,
    'Write the hooks at the call, in a `const`, or in a function of this module that ends in one literal.',
  ],
  importedHooks: (name: string) => [
    'WL4002',
    `\`${name}\` comes from another module, and a copy of it could go stale or dodge a mock.`,
    'Move it into this module if its calls are hot.',
  ],
  changeableHooks: (name: string) => [
    'WL4003',
    `\`${name}\` could be changed before it is used.`,
    'Make it a `const` that is not exported and only serves as options, with no `this` in its hooks, or freeze it.',
  ],
  assignedCapture: (name: string) => [
    'WL4004',
    `It uses the local variable \`${name}\`, which may be assigned again.`,
    'Make that a `const`, and keep what changes in an object.',
  ],
  lateCapture: (name: string) => [
    'WL4005',
    `It uses \`${name}\`, which may have no value yet where the hook is written.`,
    'Give it its value above the hook.',
  ],
  unmovableSyntax: (what: string) => [
    'WL4006',
    `It has ${what}, which a copy in a method could not keep.`,
    'Do without that, or move it into a function that the hook calls.',
  ],
  overBudget: (methods: number, budget: number) => [
    'WL4007',
    `Its copies in ${methods} methods would pass ${budget} characters, so they share the one function.`,
    'Move most of its body into a function that it calls, or limit it with `only`.',
  ],
  hooksChosenLate: () => [
    'WL4008',
    'Only the run can tell which hooks this set has for each method.',
    'Write it out with no spread or condition, and put `eachItem` and `afterItems` in a set of their own.',
  ],
  hooksLeftToRuntime: (reason: string) => [
    'WL4009',
    `The runtime runs all hooks of this call, because ${reason}.`,
    'If its calls are hot, give those methods a wrapper of their own.',
  ],
  inliningOff: () => [
    'WL4010',
    'Inlining is off for this file, by `inlineHooks` or because another tool rewrites its code.',
    'Leave the option out, or move the call to a plain module.',
  ],
  insideReact: () => [
    'WL4011',
    'It is written or used in a React component or hook, where the React Compiler and Fast Refresh have to see it.',
    'If its calls are hot, make the wrapper in a plain function outside the component.',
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
