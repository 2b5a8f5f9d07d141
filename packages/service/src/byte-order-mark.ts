import type { Compiled, Edit, Span } from '@wrapless/compiler';

const shifted = <T extends Span>(span: T): T => ({ ...span, start: span.start + 1, end: span.end + 1 });

function withOffsetsShifted(edit: Edit): Edit {
  if (edit.kind === 'arguments') return { ...edit, at: edit.at + 1, until: edit.until + 1 };
  if (edit.kind === 'removeBlock') return { ...edit, open: edit.open + 1 };
  if (edit.kind !== 'members') return edit;
  const members = edit.members.map(({ code, origins }) => ({
    code,
    origins: origins.map(([offset, at]): [number, number] => [offset, at + 1]),
  }));
  return { ...edit, members, replaced: edit.replaced.map(shifted), at: edit.at + 1, classEnd: edit.classEnd + 1 };
}

/** Moves every offset past a byte-order mark. TypeScript drops the mark when it reads a file, but hosts may not. */
export const afterMark = ({ edits, imports, outerNames, copied, sites, diagnostics, ...rest }: Compiled): Compiled => ({
  edits: edits.map((edit) => shifted(withOffsetsShifted(edit))),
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
