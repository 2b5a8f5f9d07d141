// The rows that answer by calling a static method of some class.
import { memberOf } from '@wrapless/runtime/internal';
import type { Definition } from './definitions.ts';
import { expected, fault, listNames, type Path, spellPath } from './errors.ts';
import { copyJson } from './json.ts';
import type { RowRules, Table } from './rows.ts';

export interface Call {
  className: string;
  key: string;
  args: unknown[];
  path: Path;
}

export function readCall(given: unknown, path: Path, checkClassName: RowRules['checkClassName']): Call {
  if (!Array.isArray(given) || given.length < 2)
    return expected(path, 'the names of a class and its method, such as ["Till", "open"]', given);
  const [name, key, ...args] = copyJson(given, path) as unknown[];
  const className = checkClassName(name, [...path, 0]);
  return { className, key: typeof key === 'string' ? key : expected([...path, 1], 'a string', key), args, path };
}

/** The rows that a call reaches, unless a constructor or a real class answers it. Refuses a method that is not there. */
function tableFor(call: Call, definitions: Map<string, Definition>, outside: Map<string, object>): Table | undefined {
  const { className, key, path } = call;
  const others: string[] = [];
  let name: string | undefined = className;
  for (let each = definitions.get(name); each; each = name === undefined ? name : definitions.get(name)) {
    const { constructors, statics, functions, variables } = each;
    if (variables.has(key)) fault([...path, 1], `names the variable ${name}.${key}. Name a method, or use returns`);
    const table = statics.get(key) ?? functions.get(key);
    if (table || constructors.includes(key)) return table;
    others.push(...constructors, ...statics.keys(), ...functions.keys());
    name = each.base;
  }
  // What every function inherits does not count: its `constructor` would run any text as code.
  const Base = name === undefined ? name : outside.get(name);
  if (Base && typeof memberOf(Base, key)?.value === 'function') return undefined;
  const mend = others.length > 0 ? `Use ${listNames(others)}` : 'Add it to its constructors, statics or functions';
  return fault([...path, 1], `names '${key}', which is no static method of ${className}. ${mend}`);
}

/** Refuses a call that leads to no method, or back to itself. No class may be its own base by now. */
export function checkCalls(calls: Call[], definitions: Map<string, Definition>, outside: Map<string, object>): void {
  const ending = new Set<Call>();
  for (const start of calls) {
    const chain = new Set<Call>();
    for (let call: Call | undefined = start; call && !ending.has(call); ) {
      if (chain.has(call))
        fault(call.path, `leads back to itself through ${spellPath([call.className, call.key])}. Break the cycle`);
      chain.add(call);
      const table = tableFor(call, definitions, outside);
      const answer: Table['otherwise'] = table?.find(call.args) ?? table?.otherwise;
      call = answer?.outcome === 'call' ? (answer.value as Call) : undefined;
    }
    for (const call of chain) ending.add(call);
  }
}
