import type * as Babel from '@babel/core';
import type { Compiled } from '@wrapless/compiler';
import { isComponent, reportDiagnostics } from '@wrapless/service';
import { editCallSites, editTopLevel } from './apply.ts';
import { type BabelApi, type Classes, classesFor, needsHooksInPlace } from './classes.ts';

/** Set on Babel's `caller` by a host of ours that adds the plugin itself, so that one in the user's config rests. */
export const ADDED_BY_CALLER = 'addsWrapless';

/** Marks the plugin's function, of which the two builds of this package each have their own. */
export const IS_PLUGIN: unique symbol = Symbol.for('wrapless.babel');

export function createPlugin(
  api: object,
  compile: (fileName: string, text: string, mayInline: boolean) => Compiled | undefined,
): Babel.PluginObj {
  const unfinished = new WeakMap<Babel.PluginPass, Compiled>();
  const added = new WeakMap<Babel.PluginPass, Classes>();
  return {
    name: 'wrapless',
    // Before any visitor, so that neither the TypeScript plugin nor React's compiler has rebuilt a call site.
    pre(file) {
      const {
        opts: { filename },
        code,
        path,
      } = file;
      // Under the name of a component, Babel gets a script that Vue or Svelte has already rewritten.
      const compiled =
        filename && !isComponent(filename) ? compile(filename, code, !needsHooksInPlace(file)) : undefined;
      if (!compiled) return;
      reportDiagnostics(compiled.diagnostics, code);
      if (compiled.edits.length === 0) return;
      editCallSites(api as BabelApi, path, compiled);
      unfinished.set(this, compiled);
    },
    visitor: {
      // Not in `pre`: there Metro reads the place of every function in the file, and ours have none.
      Program(path, pass) {
        const compiled = unfinished.get(pass);
        if (!compiled) return;
        unfinished.delete(pass);
        const classes = classesFor(api as BabelApi, pass.file, compiled);
        added.set(pass, classes);
        editTopLevel(api as BabelApi, path, compiled, classes.statements);
      },
    },
    post() {
      added.get(this)?.finish();
    },
  };
}
