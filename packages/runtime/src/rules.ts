// What the planner and the runtime must agree on. It imports nothing, so the compiler loads no more of the runtime.

export const ADAPTER_OPTION_NAMES: readonly string[] = [
  'forward',
  'map',
  'accessors',
  'isa',
  'expose',
  'bind',
  'name',
  'create',
];

/** For `getColour`, `isRed` or `setColour`: whether it writes, and the names that its property may have. */
export function accessorIn(key: unknown): { writes: boolean; properties: string[] } | undefined {
  const [, verb, name] = (typeof key === 'string' && /^(get|is|set)(\p{Lu}.*)$/u.exec(key)) || [];
  if (!name) return undefined;
  return {
    writes: verb === 'set',
    properties: [name.charAt(0).toLowerCase() + name.slice(1), name, name.toLowerCase()],
  };
}
