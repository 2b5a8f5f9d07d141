import type { Diagnostic } from '@wrapless/compiler/diagnostics';
import { checkOptions, compilerFor, messageOf, type Options, optionsFrom } from '@wrapless/service';
import type { Rule } from 'eslint';

/** By syntax tree, for the length of one pass over it, so that the two rules compile a file once. */
const found = new WeakMap<object, readonly Diagnostic[]>();

const lintedFiles = new Set<string>();

function diagnose({ filename, physicalFilename, cwd, settings, sourceCode }: Rule.RuleContext): readonly Diagnostic[] {
  // A processor has cut this text out of another file, such as a Markdown page. No build compiles it.
  if (filename !== physicalFilename) return [];
  const options = optionsFrom(cwd, checkOptions(settings.wrapless as Options | undefined));
  const compiler = compilerFor(options, { isLinter: true });
  // A file that comes a second time begins a new run, or is being edited.
  if (lintedFiles.has(filename)) compiler.expectChanges();
  lintedFiles.add(filename);
  return compiler.compile(filename, sourceCode.text)?.diagnostics ?? [];
}

function report(context: Rule.RuleContext, diagnostic: Diagnostic): void {
  const { sourceCode } = context;
  // The checker gets a component's scripts with a few lines added, and a syntax error may end among those.
  const at = (offset: number) => sourceCode.getLocFromIndex(Math.min(offset, sourceCode.text.length));
  context.report({ message: messageOf(diagnostic), loc: { start: at(diagnostic.start), end: at(diagnostic.end) } });
}

/** A linter gives all the reports of a rule one severity, so each severity of ours has a rule. */
export const ruleFor = (severity: Diagnostic['severity']): Rule.RuleModule => ({
  meta: {
    type: 'problem',
    docs: { description: `Report the ${severity}s that wrapless would report in a build`, recommended: true },
    schema: [],
  },
  create: (context) => ({
    Program(program) {
      const diagnostics = found.get(program) ?? diagnose(context);
      found.set(program, diagnostics);
      for (const each of diagnostics) if (each.severity === severity) report(context, each);
    },
    'Program:exit': (program) => void found.delete(program),
  }),
});
