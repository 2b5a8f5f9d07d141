import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
let runs = 0;
class Query {
    #fails = false;
    failing() {
        this.#fails = true;
        return this;
    }
    async execute() {
        runs++;
        if (this.#fails)
            throw new Error('refused');
        return 42;
    }
    then(done, fail) {
        return this.execute().then(done, fail);
    }
}
let cleaned = 0;
class Feed {
    title = 'news';
    async *[Symbol.asyncIterator]() {
        yield 'x';
    }
}
const service = {
    select: () => new Query(),
    async *pages(fails) {
        try {
            yield 1;
            yield 2;
            if (fails)
                throw new Error('cut off');
        }
        finally {
            cleaned++;
        }
    },
    async feed() {
        return new Feed();
    },
};
const log = [];
const taken = () => log.splice(0);
const seen = instrumentObject(service, {
    after: (call, result) => void log.push(`${call.path} after${typeof result === 'number' ? ` ${result}` : ''}`),
    error: (call, error) => void log.push(`${call.path} ${error.message}`),
    eachItem: (_call, item) => void log.push(`item ${item}`),
    afterItems: (_call, error) => void log.push(error ? `ended ${error.message}` : 'ended'),
});
async function main() {
    const query = seen.select();
    await new Promise((resolve) => setTimeout(resolve, 5));
    assert.deepEqual([runs, taken(), query instanceof Query], [0, [], true]);
    assert.equal(await query, 42);
    assert.deepEqual([runs, taken()], [1, ['select after 42']]);
    await assert.rejects(async () => await seen.select().failing(), /refused/);
    assert.equal(await seen.select().execute(), 42);
    assert.equal(await seen
        .select()
        .failing()
        .then(null, () => 'handled'), 'handled');
    assert.deepEqual([runs, taken()], [4, ['select refused', 'select after 42', 'select refused']]);
    for await (const _ of seen.pages(false))
        ;
    assert.deepEqual(taken(), ['pages after', 'item 1', 'item 2', 'ended']);
    await assert.rejects(async () => {
        for await (const _ of seen.pages(true))
            ;
    }, /cut off/);
    assert.deepEqual(taken(), ['pages after', 'item 1', 'item 2', 'ended cut off']);
    for await (const _ of seen.pages(false))
        break;
    assert.deepEqual([cleaned, taken()], [3, ['pages after', 'item 1', 'ended']]);
    const feed = await seen.feed();
    assert.deepEqual([feed instanceof Feed, feed.title, taken()], [true, 'news', ['feed after']]);
    for await (const _ of feed)
        ;
    assert.deepEqual(taken(), ['item x', 'ended']);
}
void main();
var objectWrapperClass;
function instrumentObject(target, options) {
  const checked = _wrapless.takeHooks(options, {
    lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS,
  });
  return _wrapless.openWrapper(objectWrapperClass ??= defineObjectWrapper(), target, checked, true);
}

function defineObjectWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;
  const HOOKS = _wrapless.HOOKS;
  const PATH = _wrapless.PATH;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;
  const swapInTree = _wrapless.swapInTree;
  const BOUND = _wrapless.BOUND;
  const applyTo = _wrapless.applyTo;
  const inward = _wrapless.inward;

  const aroundFeed = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.feed() : call.target.feed(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundPages = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 1
        ? call.target.pages(passed[0])
        : call.target.pages(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundSelect = (call, pin, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return pin.method
        ? applyTo(pin.method, call.target, passed)
        : passed.length === 0 ? call.target.select() : call.target.select(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class ObjectWrapper {
    feed(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "feed");
      const target = this[TARGET];
      const level = this[HOOKS];
      const path = this[PATH] + "feed";
      const call = { method: "feed", path, args, target };
      const hooks = level.methods?.feed ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundFeed(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.feed() : call.target.feed(...passed);
        }
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else if (hooks.after) {
        const { set, hook } = hooks.after;
        (set && set.after === hook ? set : hooks).after(call, result);
      }
      return swapInTree(result, target, this);
    }

    pages(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "pages");
      const target = this[TARGET];
      const level = this[HOOKS];
      const path = this[PATH] + "pages";
      const call = { method: "pages", path, args, target };
      const hooks = level.methods?.pages ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundPages(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 1
            ? call.target.pages(passed[0])
            : call.target.pages(...passed);
        }
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else if (hooks.after) {
        const { set, hook } = hooks.after;
        (set && set.after === hook ? set : hooks).after(call, result);
      }
      return swapInTree(result, target, this);
    }

    get select() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "select");
      const known = this[BOUND]?.select;
      if (known) return known;
      const make = (self, pin) => (...args) => {
        const target = self[TARGET];
        const level = self[HOOKS];
        const path = self[PATH] + "select";
        const call = { method: "select", path, args, target };
        const hooks = level.methods?.select ?? level;
        if (hooks.before) {
          const { set, hook } = hooks.before;
          (set && set.before === hook ? set : hooks).before(call);
        }
        let result;
        try {
          if (hooks.around) result = aroundSelect(call, pin, hooks);
          else {
            const passed = call.args;
            result = pin.method
              ? applyTo(pin.method, call.target, passed)
              : passed.length === 0 ? call.target.select() : call.target.select(...passed);
          }
        } catch (cause) {
          hooks.error?.(call, cause);
          throw cause;
        }
        if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
        else if (hooks.after) {
          const { set, hook } = hooks.after;
          (set && set.after === hook ? set : hooks).after(call, result);
        }
        return swapInTree(result, target, self);
      };
      return _wrapless.detach(this, "select", 0, make);
    }
    set select(value) {
      const target = this[TARGET];
      target.select = _wrapless.release(this, "select", target.select, inward(this[HOOKS], value));
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ObjectWrapper, { pages: 1 }));
};
