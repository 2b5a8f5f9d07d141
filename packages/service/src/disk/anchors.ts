// What is stored has relative paths, so that it serves a copy of the project. An absolute path does not move along.
import { isInstalled } from '@wrapless/compiler';
import type { Disk } from './disk.ts';

const ABSOLUTE = /^([\\/]|\w:[\\/])/;
const JSON_STRING = /"((?:[^"\\\n]|\\.)*)"/g;
const REFERENCE = /\/\/\/\s*<reference\s+\w+\s*=\s*["']([^"'\n]*)/g;

const capturedBy = (pattern: RegExp, text: string): string[] =>
  Array.from(text.matchAll(pattern), ([, captured = '']) => captured);

/** Whether a file that was read may lead TypeScript to an absolute path. */
export function namesAbsolutePath(disk: Disk, path: string): boolean {
  // A published package knows no path of this machine.
  const text = isInstalled(path) ? undefined : disk.text(path);
  if (!text) return false;
  const { content } = text;
  const names = !/\.[cm]?[jt]sx?$/.test(path)
    ? capturedBy(JSON_STRING, content)
    : [
        ...(text.outline.specifiers ?? capturedBy(/\b(?:from|import|require)[\s(]*["'`](.{3})/g, content)),
        ...capturedBy(REFERENCE, content),
      ];
  return names.some((name) => ABSOLUTE.test(name));
}
