// What is written elsewhere is reported at its use, since a finding belongs to the file that is being compiled.
import type { Bailout, Expression, HookBody, Key, Span } from '../../model.ts';

/** Another file's way to a symbol does not serve here. */
const keyAtUse = (key: Key): Key =>
  typeof key === 'string' || key.reach?.kind === 'wellKnown' || key.reach?.kind === 'registry'
    ? key
    : { ...key, reach: undefined };

const bodyAtUse = (body: HookBody | Bailout, use: Span): HookBody | Bailout =>
  body.kind === 'body' ? { ...body, taggedTemplate: body.taggedTemplate && use } : { ...body, ...use };

/** A value with the span of `use` in all its parts. None of those is certain, as only the run can tell what the use gets. */
export function atUse(value: Expression, use: Span): Expression {
  const moved = (inner: Expression): Expression => atUse(inner, use);
  switch (value.kind) {
    case 'constant':
      return { ...value, ...use };
    case 'function':
      return { ...value, ...use, read: () => bodyAtUse(value.read(), use) };
    case 'array':
      return { ...value, ...use, items: value.items.map(moved) };
    case 'object':
      return {
        ...value,
        ...use,
        entries: value.entries.map(({ key, value: inner }) => ({ ...use, key: keyAtUse(key), value: moved(inner) })),
      };
    case 'hidden':
      return {
        ...value,
        ...use,
        parts: value.parts.map(moved),
        spread: value.spread && moved(value.spread),
        definition() {
          const found = value.definition();
          return 'what' in found ? { ...found, ...use } : { ...use, kind: 'imported', what: value.text };
        },
        likely() {
          const found = value.likely();
          return found && moved(found);
        },
      };
  }
}
