// The stamped sets among the options of a site, and what the wrapper has to confirm of those that are guesses.
import type { Expression } from '../../model.ts';
import { entryOf, keyIn, type ObjectLiteral } from '../options.ts';
import type { Expectation, Place } from '../plan.ts';

export interface Stamped {
  /** A list comes before its items. */
  expects: Expectation[];
  /** The place of the stamped set that has this place in it. */
  ownerOf(place: Place): Place | undefined;
}

type Placed = [Expression, Place];

function partsOf(value: Expression, place: Place): Placed[] {
  if (value.kind === 'array') return value.items.map((item, index) => [item, [...place, index]]);
  return value.kind === 'object' ? value.entries.map((entry) => [entry.value, [...place, entry.key]]) : [];
}

const allIn = (placed: Placed): Placed[] => [placed, ...partsOf(...placed).flatMap(allIn)];

function namesOf(set: ObjectLiteral, option: string): [string, string[]] {
  const list = entryOf(set, option);
  return [option, list?.kind === 'array' ? list.items.flatMap((item) => keyIn(item) ?? []) : []];
}

function expectationOf([value, place]: Placed): Expectation[] {
  if (value.kind === 'array' && value.guess) return [{ kind: 'length', place, length: value.items.length }];
  if (value.kind !== 'object' || !value.guess) return [];
  const lists = value.guess.lists && [...new Set(value.guess.lists)].map((option) => namesOf(value, option));
  return [{ kind: 'stamp', place, stamp: value.stamp as string, lists }];
}

export function stampedIn(options: Expression): Stamped {
  const all = allIn([options, []]);
  const owners = all.flatMap(([value, place]) => (value.kind === 'object' && value.stamp ? [place] : []));
  return {
    expects: all.flatMap(expectationOf),
    ownerOf: (place) => owners.find((owner) => owner.every((step, index) => step === place[index])),
  };
}
