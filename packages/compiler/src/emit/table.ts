// A call site with `operations: true`: no class, but a table of the client's types for the runtime.
import type { TableType } from '@wrapless/runtime/internal';
import type { TablePlan } from '../plan/plan.ts';
import type { ModuleScope } from './module.ts';
import { stemOf } from './names.ts';
import { block, type Lines, literal, WIDTH } from './text.ts';

/** Only the keys of the table's own records are written bare. A member's name is always a string. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(textOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return literal(value as string | number | boolean | null);
  return `{ ${fieldsOf(value).join(', ')} }`;
}

const fieldsOf = (record: object): string[] => Object.entries(record).map(([key, value]) => `${key}: ${textOf(value)}`);

function groupRows([keys, member]: TableType['members'][number]): string[] {
  const parts = keys.map(
    (key, index) => `${index === 0 ? '[[' : ''}${literal(key)}${index === keys.length - 1 ? ']' : ''},`,
  );
  const rows = ['   '];
  for (const part of [...parts, `${textOf(member)}],`]) {
    if (`${rows.at(-1)} ${part}`.length > WIDTH) rows.push('     ');
    rows[rows.length - 1] += ` ${part}`;
  }
  return rows;
}

const rowsOf = ({ members, ...facts }: TableType, position: number): string[] => [
  `  /* ${position} */ { ${[...fieldsOf(facts), 'members: ['].join(', ')}`,
  ...members.flatMap(groupRows),
  '  ] },',
];

/** Function declarations and a bare `var` are hoisted, so they work from the end of the file. */
export function emitTable(
  module: ModuleScope,
  { api, typeName, table }: TablePlan,
): { expression: string; lines: Lines } {
  const head = `${module.fallback('_withTable')}(${literal(api)}, [`;
  const rows = table.flatMap(rowsOf);
  const text = head + rows.join('');
  const known = module.tables.get(text);
  if (known) return { expression: known, lines: [] };
  const [cache, define] = ['cached', 'define'].map((verb) =>
    module.names.fresh(`${verb}${stemOf(typeName)}Operations`),
  );
  const expression = `(${define}())`;
  module.tables.set(text, expression);
  const body = [`return ${cache} ??= ${head}`, ...rows, ']);'];
  return { expression, lines: [`var ${cache};`, ...block(`function ${define}()`, body)] };
}
