import { closeNative, readNativeConfig } from '@wrapless/build';
import type { NativeModule } from '@wrapless/compiler';
import type { Engine } from './engine.ts';
import type { Api } from './native-api.ts';
import { nativeProgram } from './native-program.ts';

/** TypeScript 7, in one process of its own. */
export function nativeEngine(module: NativeModule): Engine {
  const api = new module.API({ cwd: process.cwd() }) as Api;
  return {
    enums: module as never,
    readConfig: (path) => readNativeConfig(api, path),
    open: (config) => nativeProgram(module, api, config),
    transpile(text, fileName, compilerOptions) {
      const output = api.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true });
      const fault = output.diagnostics?.find((each) => each.fileName);
      return {
        code: output.outputText,
        map: output.sourceMapText ?? '',
        syntaxError: fault && { start: fault.pos, message: fault.text },
      };
    },
    close: () => closeNative(api),
  };
}
