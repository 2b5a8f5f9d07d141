// An engine keeps one record of what it has seen for each function literal, however many closures come from it.
// Code that serves every method of every class therefore sees them all, and is slow for each. Without `eval`, the
// only way to give a busy method a record of its own is to have clones of the literal.
import type { Fn } from './values.ts';

/** The build writes the literal out `count` times in place of this call, or the function of its file that it names. */
export const copies = <F>(count: number, literal: F): F[] => Array<F>(count).fill(literal);

/** Copies go to the methods that are called this often, so that a program's start-up does not use them all. */
const BUSY = 200;

/** A function that runs `shared` until it has proved busy, and then what `specialise` gives, if anything. */
export function warming(shared: Fn, specialise: () => Fn | undefined): Fn {
  let calls = 0;
  // An own property that is only ever set once is a constant to V8, which then inlines through it.
  const cell = Object.create({
    run(this: unknown): unknown {
      if (++calls === BUSY) cell.run = specialise() ?? shared;
      return Reflect.apply(shared, this, arguments);
    },
  });
  const { method } = {
    method(this: unknown): unknown {
      return cell.run.apply(this, arguments);
    },
  };
  return method;
}
