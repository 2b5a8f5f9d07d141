import { type Call, readCall } from './calls.ts';
import { checkRecord, expected, fault, listNames, type Path } from './errors.ts';
import { copyJson } from './json.ts';
import { type RowRules, readTable, type Table } from './rows.ts';

const CLASS_KEYS = ['extends', 'constructors', 'methods', 'statics', 'functions', 'variables'];

/** One class, checked and copied. */
export interface Definition {
  name: string;
  base: string | undefined;
  constructors: string[];
  methods: Map<string, Table>;
  statics: Map<string, Table>;
  functions: Map<string, Table>;
  variables: Map<string, unknown>;
}

function readSection<V>(section: unknown, path: Path, read: (value: unknown, path: Path) => V): Map<string, V> {
  const entries = section === undefined ? [] : Object.entries(checkRecord(section, path));
  return new Map(entries.map(([key, value]) => [key, read(value, [...path, key])]));
}

function readConstructors(names: unknown, path: Path): string[] {
  if (names === undefined) return [];
  if (!Array.isArray(names)) return expected(path, 'an array of names', names);
  return Array.from(names, (name, index) =>
    typeof name === 'string' ? name : expected([...path, index], 'a string', name),
  );
}

/** Refuses two members that would take the same place, on the class or on its instances. */
function checkPlaces({ name, constructors, methods, statics, functions, variables }: Definition): void {
  const onClass = new Map<string, string>();
  for (const [section, members] of Object.entries({ constructors, statics, functions, variables })) {
    for (const step of members.keys()) {
      const key = typeof step === 'number' ? (constructors[step] as string) : step;
      const at = [name, section, step];
      if (key === 'prototype') fault(at, "would replace the class's prototype. Choose another name");
      if (onClass.has(key)) fault(at, `is already among the ${onClass.get(key)}. Rename or remove one`);
      onClass.set(key, section);
    }
  }
  for (const key of methods.keys()) {
    if (statics.has(key)) fault([name, 'methods', key], 'is already among the statics. Rename or remove one');
  }
}

function readDefinition(name: string, value: unknown, rules: RowRules): Definition {
  const data = checkRecord(value, [name], CLASS_KEYS);
  const tables = (section: string): Map<string, Table> =>
    readSection(data[section], [name, section], (rows, path) => readTable(rows, path, rules));
  const definition: Definition = {
    name,
    base: data.extends === undefined ? undefined : rules.checkClassName(data.extends, [name, 'extends']),
    constructors: readConstructors(data.constructors, [name, 'constructors']),
    methods: tables('methods'),
    statics: tables('statics'),
    functions: tables('functions'),
    variables: readSection(data.variables, [name, 'variables'], copyJson),
  };
  checkPlaces(definition);
  return definition;
}

/** `outside` are the names of the classes that the definitions may use without defining them. */
export function readDefinitions(
  value: unknown,
  outside: readonly string[],
): { definitions: Map<string, Definition>; calls: Call[] } {
  if (typeof value === 'string') fault([], 'must be a plain object, but is a string. Pass it through JSON.parse');
  const data = checkRecord(value, []);
  // Editors read `$schema` and `$comment`. A class is never a string, so such names still serve for one.
  const isNote = (name: string): boolean => name.startsWith('$') && typeof data[name] === 'string';
  const names = Object.keys(data).filter((name) => !isNote(name));
  const known = new Set(outside);
  for (const name of names) {
    if (known.has(name)) fault([name], 'is also given under the option classes. Rename or remove one');
    known.add(name);
  }
  const calls: Call[] = [];
  const rules: RowRules = {
    copy: copyJson,
    isCopy: () => true,
    readCall(given, path) {
      calls.push(readCall(given, path, rules.checkClassName));
      return calls.at(-1);
    },
    checkClassName(name, path) {
      if (typeof name !== 'string') return expected(path, 'the name of one class', name);
      if (known.has(name)) return name;
      const defined = listNames([...names, ...outside]);
      return fault(
        path,
        `names the unknown class '${name}'. Defined: ${defined}. Pass any other under the option classes`,
      );
    },
  };
  return { definitions: new Map(names.map((name) => [name, readDefinition(name, data[name], rules)])), calls };
}
