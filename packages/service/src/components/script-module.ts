import { type Compiled, scriptModuleName } from '@wrapless/compiler';
import { type Script, scriptsOf } from './scripts.ts';

/** What the checker is given for a component: its scripts as one module, with every offset as it was. */
export interface ScriptModule {
  fileName: string;
  text: string;
}

const EXTENSIONS: Record<string, string> = { js: 'js', jsx: 'jsx', ts: 'ts', tsx: 'tsx', typescript: 'ts' };

const blank = (text: string): string => text.replace(/[^\r\n\u2028\u2029]/g, ' ');

/** The names in `generic="K, const V extends Map<K, string>"`. */
function typeParametersOf({ attributes }: Script): string[] {
  let list = (attributes.get('generic') ?? attributes.get('generics') ?? '').replaceAll('=>', '');
  const innermost = /<[^<>]*>|\([^()]*\)|\[[^[\]]*\]|{[^{}]*}/;
  while (innermost.test(list)) list = list.replace(innermost, '');
  return list.split(',').flatMap((each) => /^\s*(?:const\s+)?([\w$]+)/.exec(each)?.[1] ?? []);
}

/** There is none for a component without a script, or with one in another language. */
export function scriptModuleOf(path: string, text: string): ScriptModule | undefined {
  const scripts = scriptsOf(path, text);
  const language = scripts.map(({ attributes }) => attributes.get('lang')).findLast(Boolean) ?? 'js';
  const extension = EXTENSIONS[language];
  if (scripts.length === 0 || !extension) return undefined;
  let code = '';
  for (const { start, end } of scripts.toSorted((a, b) => a.start - b.start))
    code += `${blank(text.slice(code.length, start))}${text.slice(start, end)};`;
  // The framework's own types declare its macros and runes. As `any`, a type parameter leaves a call to the runtime.
  const framework = `import '${path.endsWith('.vue') ? 'vue' : 'svelte'}';`;
  const parameters = extension.startsWith('ts') ? scripts.flatMap(typeParametersOf) : [];
  const declarations = parameters.map((name) => `type ${name} = any;`).join(' ');
  return { fileName: scriptModuleName(path, extension), text: `${code}\n${framework} ${declarations}` };
}

/** What became of a script module, for the component itself. Its imports all stay, since its markup may use them. */
export const forComponent = (compiled: Compiled, fileName: string): Compiled => ({
  ...compiled,
  edits: compiled.edits.filter(({ kind }) => kind !== 'removeImport'),
  diagnostics: compiled.diagnostics.map((each) => ({ ...each, fileName })),
});
