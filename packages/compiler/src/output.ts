// What the compiler hands to a host. It is plain data, which the cache keeps and a thread can send.
import type { Diagnostic, Finding } from './diagnostics.ts';
import type { Span } from './model.ts';
import type { Decision } from './plan/hooks/decisions.ts';
import type { Edit } from './plan/plan.ts';

/** Generated code. Each origin is an offset in it, and the offset in the user's file that it leads back to. */
export interface Code {
  code: string;
  origins: [offset: number, at: number][];
  /** The same for what was copied from another file, which is one of the `sources`. */
  foreignOrigins: [offset: number, at: number, source: number][];
}

/** Another file from which hooks were copied. Its path is relative to the folder of the file that holds the copies. */
export interface Source {
  path: string;
  text: string;
}

/** What became of one use of the API. Its `code` is for the top level. */
export interface SiteReport extends Span, Code {
  /** The name of the export, or of a function that takes a `Shape`. */
  api: string;
  line: number;
  column: number;
  typeName: string | undefined;
  outcome: 'compiled' | 'runtime' | 'refused';
  /** Why it was not compiled, or which of its branches were not. */
  findings: Finding[];
  hooks: (Decision & { line: number; column: number })[];
}

/** An import of a whole module, to go before the first statement that starts at or after `at`. */
export interface Import {
  name: string;
  from: string;
  at: number;
  /** For a file that has no `import` syntax: `import name = require(…)`. */
  isRequire: boolean;
  /** There that is `const name = require(…)`. */
  isJavaScript: boolean;
}

/** All that a host has to do to a file. */
export interface Compiled {
  edits: Edit[];
  imports: Import[];
  /** Declarations for the end of the file. */
  code: string;
  /** The user's own top-level symbols that `code` has as keys, and the offsets where they are declared. */
  outerNames: Map<string, number>;
  /** The parts of the file from which hooks were copied into `code`, and the top-level names that those use. */
  copied: { spans: Span[]; names: string[] };
  sources: Source[];
  sites: SiteReport[];
  diagnostics: Diagnostic[];
}

export const codeOf = (sites: readonly SiteReport[]): string => sites.flatMap((site) => site.code || []).join('\n\n');
