// Puts many sites in one file, compiles it, and loads the result.
import { transformSync } from 'esbuild';
import * as helpers from '../../../dist/esm/runtime/src/helpers.js';
import * as runtime from '../../../dist/esm/runtime/src/index.js';
import { Compiler, formatDiagnostic, splice, Workspace } from '../../../dist/esm/service/src/index.js';
import { createProject } from '../../harness/project.js';
import { SYMBOLS } from './members.js';

const FIRST_SEED = Number(process.env.WRAPLESS_SEED ?? 1);
export const seeds = Array.from({ length: Number(process.env.WRAPLESS_ROUNDS ?? 1) }, (_, round) => FIRST_SEED + round);

export const PRELUDE = `import { adapt, adapter, combine, delegate, type WrapOptions, Wrapper, wrap } from 'wrapless';
const shared = Symbol.for('shared');
const own: unique symbol = require('own symbol');
const hide = <V,>(value: V): V => value;
`;

export const sourceOf = ({ types, body }) =>
  `({ targets, resolve, log, later, drop }: any) => {\n${types}\n  ${body}\n}`;

export const programOf = (sites) => `${PRELUDE}export const makers = [\n${sites.map(sourceOf).join(',\n')}\n];\n`;

/** Compiles a program once for each set of options, with one checker. */
export function compile(text, optionSets, typescript = 6) {
  const path = createProject({ 'src/sites.ts': text }, { typescript }).path('src', 'sites.ts');
  const workspace = new Workspace();
  try {
    return optionSets.map((options) => {
      const result = new Compiler(options, workspace).compile(path, text);
      const fault = result.diagnostics.find(({ severity }) => severity === 'error');
      if (fault) throw new Error(formatDiagnostic(fault, text));
      return result;
    });
  } finally {
    workspace.close();
  }
}

export const countInlined = ({ sites }) =>
  sites.flatMap(({ hooks }) => hooks).filter(({ outcome }) => outcome === 'inlined').length;

export const outputOf = (text, result) => splice(text, result).toString();

/** The function that makes the subject of each site. `modules` stand in for those of wrapless. */
export function load(text, modules = {}) {
  const { code } = transformSync(text, { loader: 'ts', format: 'cjs', logLevel: 'error' });
  const all = {
    wrapless: runtime,
    'wrapless/helpers': helpers,
    'own symbol': [...SYMBOLS].find(([, name]) => name === 'own')[0],
    ...modules,
  };
  const module = {};
  new Function('module', 'require', `'use strict';${code}`)(module, (name) => all[name]);
  return module.exports.makers;
}
