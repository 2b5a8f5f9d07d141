import type { Compiled, Span } from '@wrapless/compiler';

const shifted = <T extends Span>(span: T): T => ({ ...span, start: span.start + 1, end: span.end + 1 });

/** Moves every offset past a byte-order mark. TypeScript drops the mark when it reads a file, but hosts may not. */
export const afterMark = ({ edits, imports, outerNames, copied, sites, diagnostics, ...rest }: Compiled): Compiled => ({
  edits: edits.map((edit) =>
    shifted(edit.kind === 'arguments' ? { ...edit, at: edit.at + 1, until: edit.until + 1 } : edit),
  ),
  imports: imports.map((each) => ({ ...each, at: each.at + 1 })),
  ...rest,
  outerNames: new Map([...outerNames].map(([name, offset]) => [name, offset + 1])),
  copied: { ...copied, spans: copied.spans.map(shifted) },
  sites: sites.map((site) =>
    shifted({
      ...site,
      findings: site.findings.map(shifted),
      origins: site.origins.map(([offset, at]): [number, number] => [offset, at + 1]),
      hooks: site.hooks.map((hook) => shifted({ ...hook, reason: hook.reason && shifted(hook.reason) })),
    }),
  ),
  diagnostics: diagnostics.map(shifted),
});
