// Reading a tsconfig, which is always left to the project's own TypeScript.
import { relative } from 'node:path';
import type { NativeApi } from '@wrapless/compiler';
import { catalogue, ProjectError } from '@wrapless/compiler';
import type ts from 'typescript';

export interface ParsedConfig {
  path: string;
  fileNames: readonly string[];
  /** The paths of the referenced tsconfig files. */
  references: readonly string[];
  options: ts.CompilerOptions;
  /** When the tsconfig and its folders were read. */
  readAt: number;
}

export const brokenConfig = (path: string, message: string): ProjectError =>
  new ProjectError(catalogue.brokenConfig(relative('', path), message));

/** "No inputs were found" and its like are faults for `tsc`, but the options still hold. */
const isFault = ({ code }: { code: number }): boolean => code !== 18002 && code !== 18003;

export function readClassicConfig(typescript: typeof ts, path: string): [ParsedConfig, ts.ParsedCommandLine] {
  const readAt = Date.now();
  const fail = ({ messageText }: ts.Diagnostic): never => {
    throw brokenConfig(path, typescript.flattenDiagnosticMessageText(messageText, ' '));
  };
  const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic: fail };
  const parsed = typescript.getParsedCommandLineOfConfigFile(path, undefined, host) as ts.ParsedCommandLine;
  const fault = typescript.getConfigFileParsingDiagnostics(parsed).find(isFault);
  if (fault) fail(fault);
  const references = (parsed.projectReferences ?? []).map((each) => typescript.resolveProjectReferencePath(each));
  return [{ path, fileNames: parsed.fileNames, references, options: parsed.options, readAt }, parsed];
}

export function readNativeConfig(api: NativeApi, path: string): ParsedConfig {
  const readAt = Date.now();
  const { fileNames, options, projectReferences = [], errors } = api.parseConfigFile(path);
  const fault = errors.find(isFault);
  if (fault) throw brokenConfig(path, fault.text);
  const references = projectReferences.map(({ path }) => (path.endsWith('.json') ? path : `${path}/tsconfig.json`));
  return { path, fileNames, references, options, readAt };
}
