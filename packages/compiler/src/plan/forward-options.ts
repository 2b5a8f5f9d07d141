// The options of one call of `forward`, and whether the call can be compiled at all.
import { FORWARD_OPTION_NAMES } from '@wrapless/runtime/rules';
import type { Finder, ForwardSite, Named } from '../class-model.ts';
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import { type Expression, type FileModel, nameOf, type Span } from '../model.ts';
import { isJavaScript } from '../paths.ts';
import { entryOf, flagOf, isAbsent, type ObjectLiteral } from './options.ts';
import type { Route } from './plan.ts';
import { routeIn } from './routes.ts';

export interface Mapped extends Named {
  route: Extract<Route, { kind: 'member' }>;
  routePlace: Span;
  prepend: Finder[];
  append: Finder[];
}

export interface Selection {
  site: ForwardSite;
  only: Named[] | undefined;
  except: Named[];
  map: Mapped[];
  isAsync: boolean;
  /** Whether the options name members that are not listed here, because the compiler cannot see them. */
  hidesNames: boolean;
  /** Why the call stays as it is written. */
  obstacle: (Span & { reason: string }) | undefined;
  errors: Finding[];
}

function obstacleAround(site: ForwardSite, file: FileModel): Selection['obstacle'] {
  const { placement, finder, call } = site;
  if (!placement)
    return { ...site, reason: 'It is no statement of a static block, and does not stand just after the class' };
  if (isJavaScript(file.fileName))
    return { ...site, reason: 'JavaScript has no interface that could declare the members' };
  if ('what' in finder) return { ...finder, reason: `The second argument ${finder.what}` };
  const nested = [...file.sites, ...file.imports.flatMap(({ helpers }) => helpers)].find(
    (each) => each !== site && call.start <= each.start && each.end <= call.end,
  );
  return nested && { ...nested, reason: 'Its arguments use another function of wrapless' };
}

export function readSelection(site: ForwardSite, file: FileModel): Selection {
  const given = isAbsent(site.options) ? undefined : site.options;
  const options = given?.kind === 'object' ? given : undefined;
  const selection: Selection = {
    ...{ site, only: undefined, except: [], map: [], errors: [] },
    isAsync: flagOf(options, 'async') !== false,
    hidesNames: false,
    obstacle: obstacleAround(site, file),
  };
  const hide = (option: string, place: Span): never[] => {
    selection.obstacle ??= { ...place, reason: `The value of \`${option}\` is not a constant at the call` };
    selection.hidesNames ||= /^(options|only|map)$/.test(option);
    return [];
  };
  const refuse = (place: Span, option: string, expected: string): void =>
    void selection.errors.push(finding(place, catalogue.badOption(option, expected)));

  function readMap(map: ObjectLiteral): Mapped[] {
    return map.entries.flatMap(({ value, ...named }): Mapped | never[] => {
      const option = `map.${nameOf(named.key)}`;
      const route = routeIn(value);
      if (isAbsent(value)) return [];
      if (!route) return hide('map', value);
      if (route.kind !== 'member') {
        refuse(value, option, 'a name or { to, prepend, append }, and anything more is a member that you write');
        return [];
      }
      const fixed = (part: string): Finder[] => {
        const list = value.kind === 'object' ? entryOf(value, part) : undefined;
        return list ? (site.constantsIn(list) ?? hide(`${option}.${part}`, list)) : [];
      };
      return { ...named, route, routePlace: value, prepend: fixed('prepend'), append: fixed('append') };
    });
  }
  const listed = (option: string, list: Expression | undefined): Named[] | undefined =>
    list && (site.keysIn(list) ?? hide(option, list));

  if (given && !options) selection.only = given.kind === 'hidden' && given.has('only') ? [] : undefined;
  if (given && !options) hide('options', given);
  for (const entry of options?.entries ?? []) {
    if (!FORWARD_OPTION_NAMES.includes(entry.key as string))
      refuse(entry, nameOf(entry.key), `one of ${FORWARD_OPTION_NAMES.join(', ')}`);
  }
  if (flagOf(options, 'async') === 'late') hide('async', entryOf(options, 'async') as Span);
  const map = entryOf(options, 'map');
  selection.only ??= listed('only', entryOf(options, 'only'));
  selection.except = listed('except', entryOf(options, 'except')) ?? [];
  if (map) selection.map = map.kind === 'object' ? readMap(map) : hide('map', map);
  return selection;
}
