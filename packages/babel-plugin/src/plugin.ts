import type * as Babel from '@babel/core';
import type { Compiled } from '@wrapless/compiler';
import { isComponent, reportDiagnostics } from '@wrapless/service';
import { editCallSites, editTopLevel } from './apply.ts';
import { type BabelApi, type Classes, classesFor, needsHooksInPlace } from './classes.ts';
import { addForwarders } from './forwarders.ts';

/** Set on Babel's `caller` by a host of ours that adds the plugin itself, so that one in the user's config rests. */
export const ADDED_BY_CALLER = 'addsWrapless';

/** Marks the plugin's function, of which the two builds of this package each have their own. */
export const IS_PLUGIN: unique symbol = Symbol.for('wrapless.babel');

/** Finishes the classes, but leaves them out of the source map, by which V8's coverage would count them. */
function finishUnmapped({ types }: BabelApi, { program }: Babel.types.File, classes: Classes): void {
  const written = new Set(program.body);
  classes.finish();
  for (const statement of [...classes.statements, ...program.body.filter((each) => !written.has(each))])
    types.traverseFast(statement, (node) => void (node.loc = null));
}

/** `isCovered` says that a tool measures the coverage of the output. */
export function createPlugin(
  api: object,
  compile: (fileName: string, text: string, mayInline: boolean) => Compiled | undefined,
  isCovered = false,
): Babel.PluginObj {
  const unfinished = new WeakMap<Babel.PluginPass, Compiled>();
  const added = new WeakMap<Babel.PluginPass, Classes>();
  const placeForwarders = new WeakMap<Babel.PluginPass, () => void>();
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
        placeForwarders.set(pass, addForwarders(api as BabelApi, pass.file, compiled));
        editTopLevel(api as BabelApi, path, compiled, classes.statements);
      },
    },
    post({ ast }) {
      if (!isCovered) placeForwarders.get(this)?.();
      const classes = added.get(this);
      if (classes && isCovered) finishUnmapped(api as BabelApi, ast, classes);
      else classes?.finish();
    },
  };
}
