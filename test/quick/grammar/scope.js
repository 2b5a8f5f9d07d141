// What generated code may refer to at one place.

/** Names that the compiler's output is likely to use. Every binding is named from here, so they hide each other. */
export const NAMES = `args target result error call next value TARGET HOOKS _wrapless path method cause given subject
  a b all swap settle self hooks record result2 args2`.split(/\s+/);

export const BUILT_INS = ['String', 'undefined', 'Promise', 'Symbol', 'Object', 'Array', 'Reflect'];

/**
 * The role of a name says how it may be used:
 *
 * - `constant` and `variable`: any value. To assign to a constant is a TypeError.
 * - `counter`: belongs to a loop, and is never assigned.
 * - `function`: may be called. A function never has this role in its own body, so none is recursive.
 * - `record`, `args`, `key` and `next`: the call record, its arguments, its method or path, and `next`.
 * - `uninitialized`: in its temporal dead zone.
 */
export class Scope {
  roles = new Map();
  /** The names declared since the start of the function, which a `var` must avoid. */
  locals = [];
  /** The `break` and `continue` statements that are valid here. */
  jumps = [];
  /** Other expressions that can be read here, such as `this.size`. */
  extras = [];
  labels = 0;
  isAsync = false;
  isGenerator = false;
  /** Whether the site may start work that ends in a later microtask. If not, its `after` and `error` may do nothing. */
  mayDefer = true;
  /** What the site has most of: `arounds` that are one expression, `records` that each hook logs, or `anything`. */
  theme = 'anything';

  constructor(random) {
    this.random = random;
  }

  with(changes) {
    return Object.assign(new Scope(), this, changes);
  }

  declare(name, role) {
    const extras = this.extras.filter((each) => each !== name);
    return this.with({ extras, roles: new Map(this.roles).set(name, role), locals: [...this.locals, name] });
  }

  declareAll(names, role) {
    return names.reduce((scope, name) => scope.declare(name, role), this);
  }

  enterFunction(changes) {
    return this.with({ locals: [], jumps: [], isAsync: false, isGenerator: false, ...changes });
  }

  named(...roles) {
    const names = [];
    for (const [name, role] of this.roles) if (roles.includes(role)) names.push(name);
    return names;
  }

  has(...roles) {
    return this.named(...roles).length > 0;
  }

  pick(...roles) {
    return this.random.pick(this.named(...roles));
  }

  /** Distinct names to declare. They seldom hide the record or `next`, which would leave little to test. */
  freshNames(count, taken = []) {
    const names = [];
    while (names.length < count) {
      const name = this.random.pick(this.random.chance(0.06) ? BUILT_INS : NAMES);
      const isWanted = ['record', 'next'].includes(this.roles.get(name)) && this.random.chance(0.7);
      if (!isWanted && !names.includes(name) && !taken.includes(name)) names.push(name);
    }
    return names;
  }
}
