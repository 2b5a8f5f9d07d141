import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtFolder, load, ownVersion } from '../load.cts';

let crypto: typeof import('node:crypto') | undefined;

function digest(data: string | Buffer): string {
  crypto ??= load('node:crypto') as typeof import('node:crypto');
  return crypto.hash('sha256', data).slice(0, 32);
}

/** A name for a text, or for a value as JSON. It can be the name of a file on any system. */
export const hashOf = (value: unknown): string => digest(typeof value === 'string' ? value : JSON.stringify(value));

// A version would not do for a checkout, or for a patched package.
const hashOfFiles = (paths: string[]): string =>
  hashOf([ownVersion(), paths.map((path) => digest(readFileSync(join(builtFolder, path))))]);

/** The folders that have no say in what we generate. */
const RUNS_WITH_USERS = /^(toolkit|hooks|runtime)$/;

function codeIn(folder: string): string[] {
  return readdirSync(join(builtFolder, folder), { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return RUNS_WITH_USERS.test(path) ? [] : codeIn(path);
      return /\.c?js$/.test(entry.name) ? path : [];
    });
}

const SERVICE = ['service', 'compiler'];

let serviceHash: string | undefined;
let ownHash: string | undefined;

/** Stands for the build service and the compiler in a cache key. Each is one file in each build, and both builds share a cache. */
export const hashOfService = (): string =>
  (serviceHash ??= hashOfFiles(
    ['esm', 'cjs'].flatMap((build) => SERVICE.map((name) => `../${build}/${name}/src/index.js`)),
  ));

/** The same with the hosts, for a key to what one of them has made. */
export const hashOfOwnCode = (): string => (ownHash ??= hashOfFiles(codeIn('')));
