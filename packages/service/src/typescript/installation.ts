import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { catalogue, ProjectError } from '@wrapless/compiler';
import type { Disk } from '../disk/disk.ts';
import { normalise } from '../disk/paths.ts';
import { load, resolveOwn } from '../load.cts';
import { classicToolchain } from './classic.ts';
import { nativeToolchain } from './native.ts';
import type { Toolchain } from './toolchain.ts';

export interface Installation {
  /** The path of its package.json. */
  manifest: string;
  version: string;
  isNative: boolean;
}

/** Node keeps a module that it has loaded, so an update under a running process must not change its version. */
const usable = new Map<string, Installation>();

function readInstallation(manifest: string): Installation {
  const { version }: { version: string } = JSON.parse(readFileSync(manifest, 'utf8'));
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const isTooOld = major < 5 || (major === 5 && minor < 9) || (major === 7 && minor < 1);
  if (isTooOld) throw new ProjectError(catalogue.unusableTypeScript(version));
  return { manifest, version, isNative: major >= 7 };
}

/** The TypeScript that a project has. Throws a `ProjectError` if we cannot use it. */
export function findTypeScript(from: string): Installation {
  const attempt = (resolve: (name: string) => string): string | undefined => {
    try {
      return resolve('typescript/package.json');
    } catch {
      return undefined;
    }
  };
  const manifest = attempt(createRequire(from).resolve) ?? attempt(resolveOwn);
  if (!manifest) throw new ProjectError(catalogue.unusableTypeScript('none'));
  const installation = usable.get(manifest) ?? readInstallation(manifest);
  usable.set(manifest, installation);
  return installation;
}

/** The classic API of the TypeScript that serves a file, for a host that does not pass its own. */
export const typeScriptFor = (fileName: string): typeof import('typescript') =>
  load(dirname(findTypeScript(normalise(fileName)).manifest));

export function startToolchain({ manifest, isNative }: Installation, disk: Disk): Toolchain {
  const require = createRequire(manifest);
  return isNative ? nativeToolchain(require, disk) : classicToolchain(require(dirname(manifest)));
}
