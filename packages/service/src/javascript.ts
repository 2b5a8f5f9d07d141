import { isInstalled, isJavaScript } from '@wrapless/compiler';

export interface JavaScriptOptions {
  allowJs?: boolean | undefined;
  checkJs?: boolean | undefined;
}

/** TypeScript heeds these only in the line comments ahead of a file's code. */
const HEADER = /^(?:#!.*)?(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;
const PRAGMA = /\/\/\/?\s*@ts-(nocheck|check)\b/g;

/** Whether TypeScript checks a file under these options. Only then are its types to be trusted, and its calls compiled. */
export function isChecked(path: string, text: string, { checkJs, allowJs = checkJs }: JavaScriptOptions): boolean {
  if (!isJavaScript(path)) return true;
  if (!allowJs || isInstalled(path)) return false;
  const pragma = [...(HEADER.exec(text)?.[0] ?? '').matchAll(PRAGMA)].at(-1)?.[1];
  return pragma ? pragma === 'check' : !!checkJs;
}
