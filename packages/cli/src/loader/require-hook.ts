import nodeModule from 'node:module';
import type { Loader } from './loader.ts';
import { isOwnJavaScript } from './urls.ts';

interface CommonJsModule {
  filename?: string | null;
  _compile(code: string, path: string): void;
}

interface CommonJsLoader {
  _extensions: Record<string, (module: CommonJsModule, path: string) => void>;
  _resolveFilename(specifier: string, parent: CommonJsModule | undefined, ...rest: unknown[]): string;
}

/** The conditions of `require`, with those that Node was started with. */
function requireConditions(): string[] {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const given = [...flags.matchAll(/(?:^|\s)(?:-C|--conditions)[\s=]+(\S+)/g)].map(([, name = '']) => name);
  return ['node', 'require', 'module-sync', ...given];
}

/** Before Node 22.15, no public hook reaches `require`. */
export function hookRequire(loader: Loader): void {
  const commonJs = nodeModule as unknown as CommonJsLoader;
  for (const extension of ['.ts', '.tsx', '.cts', '.mts']) {
    // Even an ES module becomes CommonJS here, because its own imports would pass by every hook.
    commonJs._extensions[extension] = (module, path) => module._compile(loader.compile(path, 'commonjs'), path);
  }
  const loadJavaScript = commonJs._extensions['.js'];
  commonJs._extensions['.js'] = (module, path) => {
    const compile = module._compile;
    if (isOwnJavaScript(path))
      module._compile = (code, ...rest) => compile.call(module, loader.compileJavaScript(path, code) ?? code, ...rest);
    loadJavaScript?.(module, path);
  };
  const conditions = requireConditions();
  const resolveFilename = commonJs._resolveFilename;
  commonJs._resolveFilename = function (specifier, parent, ...rest) {
    // `require.resolve(name, { paths })` starts from somewhere else.
    const hasPaths = !!(rest[1] as { paths?: string[] } | undefined)?.paths;
    const meant = hasPaths ? undefined : loader.resolve(specifier, parent?.filename ?? undefined, conditions);
    return resolveFilename.call(this, meant ?? specifier, parent, ...rest);
  };
}
