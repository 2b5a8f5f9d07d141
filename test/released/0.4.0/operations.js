import * as _wrapless from "wrapless/helpers";
import * as _fallback from "wrapless";
import assert from 'node:assert/strict';
class Table {
    count(done) {
        pending.push(() => done(null, 3));
    }
}
class Client {
    table() {
        return new Table();
    }
}
const pending = [];
const log = [];
const noting = {
    after: ({ path }, result) => log.push(typeof result === 'object' ? path : `${path} ${result}`),
};
class Decorated extends (defineClientOperations()) {
    constructor() {
        super(new Client(), [noting, { operations: true }]);
    }
}
const hiding = (options) => instrumentClient(new Client(), [noting, options]);
const clients = [
    hiding({ operations: true }),
    (defineClientOperations2())(new Client(), [noting, { operations: true }]),
    (defineClientOperations3())(new Client(), [noting, { operations: true }]),
    (defineClientOperations4())(() => new Client(), [noting, { operations: true }]),
    new Decorated(),
];
for (const client of clients) {
    client.table().count((_error, count) => log.push(count));
    assert.deepEqual(log.splice(0), ['table']);
    pending.pop()?.();
    assert.deepEqual(log.splice(0), ['Table.count 3', 3]);
}
var cachedClientOperations;
function defineClientOperations() {
  return cachedClientOperations ??= _fallback._withTable("Wrapper", [
    /* 0 */ {
      name: "Client", works: true,
      members: [[["table"], { promising: false, gives: 1, promises: false }]],
    },
    /* 1 */ {
      name: "Table", works: true,
      members: [
        [
          ["count"],
          {
            promising: false, callback: true, gives: false, promises: false, hands: [false, false],
          },
        ],
      ],
    },
  ]);
}

var clientWrapperClass;
function instrumentClient(target, options) {
  const checked = _wrapless.takeHooks(options, {
    watch: _wrapless.watchOutcome, operations: _wrapless.operations,
    defaults: _wrapless.INSTRUMENT_DEFAULTS,
  });
  return _wrapless.openWrapper(clientWrapperClass ??= defineClientWrapper(), target, checked, true);
}

function defineClientWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;
  const HOOKS = _wrapless.HOOKS;
  const PATH = _wrapless.PATH;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;
  const swapInTree = _wrapless.swapInTree;

  const aroundTable = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.table() : call.target.table(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class ClientWrapper {
    table(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "table");
      const client = this[TARGET];
      if (this[HOOKS]?.follows?.table) return _wrapless.callMethod(this, client, "table", args, {});
      const level = this[HOOKS];
      const path = this[PATH] + "table";
      const call = { method: "table", path, args, target: client };
      const hooks = level.methods?.table ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundTable(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.table() : call.target.table(...passed);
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
      return swapInTree(result, client, this);
    }
  }

  return _wrapless.wrapperClass(ClientWrapper);
}

var cachedClientOperations2;
function defineClientOperations2() {
  return cachedClientOperations2 ??= _fallback._withTable("instrument", [
    /* 0 */ {
      name: "Client", works: true,
      members: [[["table"], { promising: false, gives: 1, promises: false }]],
    },
    /* 1 */ {
      name: "Table", works: true,
      members: [
        [
          ["count"],
          {
            promising: false, callback: true, gives: false, promises: false, hands: [false, false],
          },
        ],
      ],
    },
  ]);
}

var cachedClientOperations3;
function defineClientOperations3() {
  return cachedClientOperations3 ??= _fallback._withTable("wrap", [
    /* 0 */ {
      name: "Client", works: true,
      members: [[["table"], { promising: false, gives: 1, promises: false }]],
    },
    /* 1 */ {
      name: "Table", works: true,
      members: [
        [
          ["count"],
          {
            promising: false, callback: true, gives: false, promises: false, hands: [false, false],
          },
        ],
      ],
    },
  ]);
}

var cachedClientOperations4;
function defineClientOperations4() {
  return cachedClientOperations4 ??= _fallback._withTable("delegate", [
    /* 0 */ {
      name: "Client", works: true,
      members: [[["table"], { promising: false, gives: 1, promises: false }]],
    },
    /* 1 */ {
      name: "Table", works: true,
      members: [
        [
          ["count"],
          {
            promising: false, callback: true, gives: false, promises: false, hands: [false, false],
          },
        ],
      ],
    },
  ]);
};
