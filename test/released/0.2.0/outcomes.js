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
  return _wrapless.openWrapper((objectWrapperClass ??= defineObjectWrapper()), target, _wrapless.readHooks(options, { lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS }), true);
}

function defineObjectWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const PATH = _wrapless.PATH;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swapInTree = _wrapless.swapInTree;
  const detached = _wrapless.detached;
  const TARGET = _wrapless.TARGET;
  const BOUND = _wrapless.BOUND;
  const inward = _wrapless.inward;

  const forwardFeedCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "feed" in target ? target.feed() : applyMethod(target.feed, target, allInward(hooks, args), "feed");
  };

  const forwardPagesCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "pages" in target ? target.pages(args[0]) : applyMethod(target.pages, target, allInward(hooks, args), "pages");
  };

  const getObjectWrapper = () => ObjectWrapper;

  class ObjectWrapper {
    feed() {
      const target = (this ?? detached("feed"))[TARGET] ?? detached("feed");
      const level = this[HOOKS];
      const hooks = level.methods?.feed ?? level;
      const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
      const call = { method: "feed", path: this[PATH] + "feed", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardFeedCall.bind(void 0, hooks, call)) : call.args.length === 0 && "feed" in call.target ? call.target.feed() : applyMethod(call.target.feed, call.target, allInward(hooks, call.args), "feed");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swapInTree(result, target, this);
    }

    pages(fails) {
      const target = (this ?? detached("pages"))[TARGET] ?? detached("pages");
      const level = this[HOOKS];
      const hooks = level.methods?.pages ?? level;
      const args = arguments.length === 1 ? [fails] : listOf.apply(void 0, arguments);
      const call = { method: "pages", path: this[PATH] + "pages", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardPagesCall.bind(void 0, hooks, call)) : call.args.length === 1 && "pages" in call.target ? call.target.pages(call.args[0]) : applyMethod(call.target.pages, call.target, allInward(hooks, call.args), "pages");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swapInTree(result, target, this);
    }

    get select() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "select");
      return this[BOUND]?.select ?? _wrapless.bound(this, "select", (self, pin) => ({
        select() {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.select ?? level;
          const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
          const call = { method: "select", path: self[PATH] + "select", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "select" in target ? target.select() : applyMethod(pin.method ?? target.select, target, allInward(hooks, args), "select"); }).bind(void 0, hooks, call)) : call.args.length === 0 && !pin.method && "select" in call.target ? call.target.select() : applyMethod(pin.method ?? call.target.select, call.target, allInward(hooks, call.args), "select");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return swapInTree(result, target, self);
        }
      }).select);
    }
    set select(value) {
      const target = this[TARGET];
      target.select = _wrapless.release(this, "select", target.select, inward(this[HOOKS], value));
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
};
