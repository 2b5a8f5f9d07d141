// What a path says by itself. Nothing here looks at the disk.
import { posix } from 'node:path';

/** The folder of a path and those above it, nearest first. Paths have forward slashes, as TypeScript's do. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.lastIndexOf('/'); end >= 0; end = end === 0 ? -1 : path.lastIndexOf('/', end - 1)) {
    const folder = path.slice(0, end);
    folders.push(folder.includes('/') ? folder : `${folder}/`);
  }
  return folders;
}

/** Each place above a path where a file of this name could be, nearest first. */
export const placesAbove = (path: string, name: string): string[] =>
  foldersAbove(path).map((folder) => posix.join(folder, name));

/** The way from the folder of one file to another file. */
export const pathFrom = (from: string, to: string): string => posix.relative(posix.dirname(`/${from}`), `/${to}`);

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export const isJavaScript = (path: string): boolean => /\.([cm]?js|jsx)$/.test(path);

/** The name under which the checker gets the scripts of a component. `Name.svelte.ts` may be a file of the user's. */
export const scriptModuleName = (component: string, extension: string): string => `${component}.script.${extension}`;

export const isScriptModule = (path: string): boolean => /\.(vue|svelte)\.script\.[jt]sx?$/.test(path);

/** Whether a framework gives the file's variables a meaning of its own, which a copy of a hook or a value would lose. */
export const isReactive = (path: string): boolean => isScriptModule(path) || /\.svelte\.[jt]s$/.test(path);
