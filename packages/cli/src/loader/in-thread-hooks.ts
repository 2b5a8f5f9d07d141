import type { RegisterHooksOptions } from 'node:module';
import { HAS_EARLY_HOOKS, loadEarly } from './early-hooks.ts';
import { withRealRequire } from './imported-commonjs.ts';
import type { Loader } from './loader.ts';
import { pathOf, redirectImport, sourceAt, withCompiledJavaScript } from './urls.ts';

/** Some versions of Node pass a set. */
const isRequire = (conditions: Iterable<string> = []): boolean => [...conditions].includes('require');

/** For Node 22.15 and later, where one pair of hooks serves both `import` and `require`. */
export const inThreadHooks = (loader: Loader): RegisterHooksOptions => ({
  resolve(specifier, context, next) {
    const { conditions, parentURL } = context;
    return isRequire(conditions)
      ? next(loader.resolve(specifier, pathOf(parentURL), [...conditions]) ?? specifier, context)
      : next(redirectImport(loader, specifier, context), context);
  },
  load(url, context, next) {
    const path = sourceAt(url);
    if (!path) {
      const isEarlyImport = HAS_EARLY_HOOKS && !isRequire(context.conditions);
      return withCompiledJavaScript(loader, url, isEarlyImport ? loadEarly(url, context, next) : next(url, context));
    }
    const format = loader.formatOf(path);
    const code = loader.compile(path, format);
    const isImportedCommonJs = format === 'commonjs' && !isRequire(context.conditions);
    return { format, source: isImportedCommonJs ? withRealRequire(code) : code, shortCircuit: true };
  },
});
