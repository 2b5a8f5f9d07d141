import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { instrument, intercept, wrap } from 'wrapless';
const seen = [];
const taken = () => seen.splice(0);
const note = (call) => void seen.push(call.path);
class Store {
    get(key) {
        return key;
    }
    close() { }
    'empty?'() {
        return true;
    }
}
const sdk = () => ({
    ping: () => 1,
    open: () => new Store(),
    chat: { name: () => 'chat', messages: { create: async () => 'hello' } },
});
async function use(client) {
    client.ping();
    client.open().get('a');
    client.chat.name();
    await client.chat.messages.create();
    return taken();
}
async function main() {
    const beneathChat = ['chat.name', 'chat.messages.create'];
    assert.deepEqual(await use(wrapObject(sdk(), { only: ['chat.*'], before: note })), beneathChat);
    assert.deepEqual(await use(instrumentObject(sdk(), { only: ['chat.*'], before: note })), beneathChat);
    assert.deepEqual(await use(instrumentObject2(sdk(), { except: ['chat.*'], before: note })), ['ping', 'open']);
    assert.deepEqual(await use(wrapObject2(sdk(), { only: ['open.*'], before: note })), ['open.get']);
    assert.deepEqual(await use(wrapObject3(sdk(), { only: ['*'], except: ['ping'], before: note })), ['open', ...beneathChat]);
    assert.deepEqual(await use(instrumentObject3(sdk(), { only: ['ping?', 'files.list?'], before: note })), ['ping']);
    const stores = [
        wrapStore(new Store()),
        wrapStore2(new Store()),
        wrapStore3(new Store(), [{ only: ['flush?', 'close?', 'empty?'], before: note }]),
        wrapStore4(new Store()),
        new Store(),
    ];
    intercept(stores[4], { only: ['flush?', 'close?', 'empty?'], before: note });
    for (const store of stores) {
        store.get('a');
        store.close();
        store['empty?']();
        assert.deepEqual(taken(), ['close', 'empty?']);
    }
    const misspelt = { methods: { clsoe: { before: note } } };
    assert.throws(() => wrapStore5(new Store(), misspelt), /each path in methods must be that of a member.*'clsoe'/);
    assert.throws(() => instrumentStore(new Store(), [misspelt]), /'clsoe'/);
    assert.throws(() => intercept(new Store(), misspelt), /'clsoe'/);
    const listed = { only: ['clsoe'], before: note };
    assert.throws(() => instrumentStore2(new Store(), listed), /each path in only must be that of a member.*'clsoe'/);
    const { warn } = console;
    console.warn = () => { };
    assert.equal(wrapStore6(new Store(), { methods: { flush: { before: note } } }).get('a'), 'a');
    console.warn = warn;
}
void main();
var objectWrapperClass;
function wrapObject(target, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent"] });
    return _wrapless.openWrapper(objectWrapperClass ??= defineObjectWrapper(), target, checked, true);
}
function defineObjectWrapper() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const BOUND = _wrapless.BOUND;
    const PATH = _wrapless.PATH;
    const applyTo = _wrapless.applyTo;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swapInTree = _wrapless.swapInTree;
    const aroundName = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundCreate = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundOpen = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundPing = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    let chatWrapperClass;
    const getChatWrapper = () => {
        if (chatWrapperClass)
            return chatWrapperClass;
        class ChatWrapper {
            get messages() {
                const chat = this[TARGET];
                const value = chat.messages;
                const known = this[BRANCHES].messages;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, chat, "messages", value, getMessagesWrapper);
            }
            set messages(value) {
                this[TARGET].messages = inward(this[HOOKS], value);
            }
            get name() {
                if (!this)
                    return _wrapless.unbound(ChatWrapper.prototype, "name");
                const known = this[BOUND]?.name;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const chat = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "name";
                    const call = { method: "name", path, args, target: chat };
                    const hooks = level.methods?.name ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundName(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return result;
                };
                return _wrapless.detach(this, "name", 0, make);
            }
            set name(value) {
                const chat = this[TARGET];
                chat.name = _wrapless.release(this, "name", chat.name, value);
            }
        }
        return chatWrapperClass = _wrapless.wrapperClass(ChatWrapper);
    };
    let messagesWrapperClass;
    const getMessagesWrapper = () => {
        if (messagesWrapperClass)
            return messagesWrapperClass;
        class MessagesWrapper {
            get create() {
                if (!this)
                    return _wrapless.unbound(MessagesWrapper.prototype, "create");
                const known = this[BOUND]?.create;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const messages = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "create";
                    const call = { method: "create", path, args, target: messages };
                    const hooks = level.methods?.create ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundCreate(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return swapInTree(result, messages, self);
                };
                return _wrapless.detach(this, "create", 0, make);
            }
            set create(value) {
                const messages = this[TARGET];
                messages.create = _wrapless.release(this, "create", messages.create, inward(this[HOOKS], value));
            }
        }
        return messagesWrapperClass = _wrapless.wrapperClass(MessagesWrapper);
    };
    class ObjectWrapper {
        get chat() {
            const target = this[TARGET];
            const value = target.chat;
            const known = this[BRANCHES].chat;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, target, "chat", value, getChatWrapper);
        }
        set chat(value) {
            this[TARGET].chat = inward(this[HOOKS], value);
        }
        get open() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "open");
            const known = this[BOUND]?.open;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "open";
                const call = { method: "open", path, args, target };
                const hooks = level.methods?.open ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundOpen(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "open", 0, make);
        }
        set open(value) {
            const target = this[TARGET];
            target.open = _wrapless.release(this, "open", target.open, inward(this[HOOKS], value));
        }
        get ping() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "ping");
            const known = this[BOUND]?.ping;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "ping";
                const call = { method: "ping", path, args, target };
                const hooks = level.methods?.ping ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundPing(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            };
            return _wrapless.detach(this, "ping", 0, make);
        }
        set ping(value) {
            const target = this[TARGET];
            target.ping = _wrapless.release(this, "ping", target.ping, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass2;
function instrumentObject(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(objectWrapperClass2 ??= defineObjectWrapper2(), target, checked, true);
}
function defineObjectWrapper2() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const BOUND = _wrapless.BOUND;
    const PATH = _wrapless.PATH;
    const applyTo = _wrapless.applyTo;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swapInTree = _wrapless.swapInTree;
    const aroundName = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundCreate = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundOpen = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundPing = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    let chatWrapperClass;
    const getChatWrapper = () => {
        if (chatWrapperClass)
            return chatWrapperClass;
        class ChatWrapper {
            get messages() {
                const chat = this[TARGET];
                const value = chat.messages;
                const known = this[BRANCHES].messages;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, chat, "messages", value, getMessagesWrapper);
            }
            set messages(value) {
                this[TARGET].messages = inward(this[HOOKS], value);
            }
            get name() {
                if (!this)
                    return _wrapless.unbound(ChatWrapper.prototype, "name");
                const known = this[BOUND]?.name;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const chat = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "name";
                    const call = { method: "name", path, args, target: chat };
                    const hooks = level.methods?.name ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundName(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return result;
                };
                return _wrapless.detach(this, "name", 0, make);
            }
            set name(value) {
                const chat = this[TARGET];
                chat.name = _wrapless.release(this, "name", chat.name, value);
            }
        }
        return chatWrapperClass = _wrapless.wrapperClass(ChatWrapper);
    };
    let messagesWrapperClass;
    const getMessagesWrapper = () => {
        if (messagesWrapperClass)
            return messagesWrapperClass;
        class MessagesWrapper {
            get create() {
                if (!this)
                    return _wrapless.unbound(MessagesWrapper.prototype, "create");
                const known = this[BOUND]?.create;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const messages = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "create";
                    const call = { method: "create", path, args, target: messages };
                    const hooks = level.methods?.create ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundCreate(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return swapInTree(result, messages, self);
                };
                return _wrapless.detach(this, "create", 0, make);
            }
            set create(value) {
                const messages = this[TARGET];
                messages.create = _wrapless.release(this, "create", messages.create, inward(this[HOOKS], value));
            }
        }
        return messagesWrapperClass = _wrapless.wrapperClass(MessagesWrapper);
    };
    class ObjectWrapper {
        get chat() {
            const target = this[TARGET];
            const value = target.chat;
            const known = this[BRANCHES].chat;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, target, "chat", value, getChatWrapper);
        }
        set chat(value) {
            this[TARGET].chat = inward(this[HOOKS], value);
        }
        get open() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "open");
            const known = this[BOUND]?.open;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "open";
                const call = { method: "open", path, args, target };
                const hooks = level.methods?.open ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundOpen(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "open", 0, make);
        }
        set open(value) {
            const target = this[TARGET];
            target.open = _wrapless.release(this, "open", target.open, inward(this[HOOKS], value));
        }
        get ping() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "ping");
            const known = this[BOUND]?.ping;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "ping";
                const call = { method: "ping", path, args, target };
                const hooks = level.methods?.ping ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundPing(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            };
            return _wrapless.detach(this, "ping", 0, make);
        }
        set ping(value) {
            const target = this[TARGET];
            target.ping = _wrapless.release(this, "ping", target.ping, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass3;
function instrumentObject2(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(objectWrapperClass3 ??= defineObjectWrapper3(), target, checked, true);
}
function defineObjectWrapper3() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const BOUND = _wrapless.BOUND;
    const PATH = _wrapless.PATH;
    const applyTo = _wrapless.applyTo;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swapInTree = _wrapless.swapInTree;
    const aroundName = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundCreate = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundOpen = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundPing = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    let chatWrapperClass;
    const getChatWrapper = () => {
        if (chatWrapperClass)
            return chatWrapperClass;
        class ChatWrapper {
            get messages() {
                const chat = this[TARGET];
                const value = chat.messages;
                const known = this[BRANCHES].messages;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, chat, "messages", value, getMessagesWrapper);
            }
            set messages(value) {
                this[TARGET].messages = inward(this[HOOKS], value);
            }
            get name() {
                if (!this)
                    return _wrapless.unbound(ChatWrapper.prototype, "name");
                const known = this[BOUND]?.name;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const chat = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "name";
                    const call = { method: "name", path, args, target: chat };
                    const hooks = level.methods?.name ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundName(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return result;
                };
                return _wrapless.detach(this, "name", 0, make);
            }
            set name(value) {
                const chat = this[TARGET];
                chat.name = _wrapless.release(this, "name", chat.name, value);
            }
        }
        return chatWrapperClass = _wrapless.wrapperClass(ChatWrapper);
    };
    let messagesWrapperClass;
    const getMessagesWrapper = () => {
        if (messagesWrapperClass)
            return messagesWrapperClass;
        class MessagesWrapper {
            get create() {
                if (!this)
                    return _wrapless.unbound(MessagesWrapper.prototype, "create");
                const known = this[BOUND]?.create;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const messages = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "create";
                    const call = { method: "create", path, args, target: messages };
                    const hooks = level.methods?.create ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundCreate(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return swapInTree(result, messages, self);
                };
                return _wrapless.detach(this, "create", 0, make);
            }
            set create(value) {
                const messages = this[TARGET];
                messages.create = _wrapless.release(this, "create", messages.create, inward(this[HOOKS], value));
            }
        }
        return messagesWrapperClass = _wrapless.wrapperClass(MessagesWrapper);
    };
    class ObjectWrapper {
        get chat() {
            const target = this[TARGET];
            const value = target.chat;
            const known = this[BRANCHES].chat;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, target, "chat", value, getChatWrapper);
        }
        set chat(value) {
            this[TARGET].chat = inward(this[HOOKS], value);
        }
        get open() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "open");
            const known = this[BOUND]?.open;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "open";
                const call = { method: "open", path, args, target };
                const hooks = level.methods?.open ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundOpen(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "open", 0, make);
        }
        set open(value) {
            const target = this[TARGET];
            target.open = _wrapless.release(this, "open", target.open, inward(this[HOOKS], value));
        }
        get ping() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "ping");
            const known = this[BOUND]?.ping;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "ping";
                const call = { method: "ping", path, args, target };
                const hooks = level.methods?.ping ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundPing(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            };
            return _wrapless.detach(this, "ping", 0, make);
        }
        set ping(value) {
            const target = this[TARGET];
            target.ping = _wrapless.release(this, "ping", target.ping, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass4;
function wrapObject2(target, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent"] });
    return _wrapless.openWrapper(objectWrapperClass4 ??= defineObjectWrapper4(), target, checked, true);
}
function defineObjectWrapper4() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const BOUND = _wrapless.BOUND;
    const PATH = _wrapless.PATH;
    const applyTo = _wrapless.applyTo;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const checkThis = _wrapless.checkThis;
    const swapInTree = _wrapless.swapInTree;
    const aroundName = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundClose = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.close() : call.target.close(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundEmpty = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target["empty?"]() : call.target["empty?"](...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundCreate = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundOpen = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundPing = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    let chatWrapperClass;
    const getChatWrapper = () => {
        if (chatWrapperClass)
            return chatWrapperClass;
        class ChatWrapper {
            get messages() {
                const chat = this[TARGET];
                const value = chat.messages;
                const known = this[BRANCHES].messages;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, chat, "messages", value, getMessagesWrapper);
            }
            set messages(value) {
                this[TARGET].messages = inward(this[HOOKS], value);
            }
            get name() {
                if (!this)
                    return _wrapless.unbound(ChatWrapper.prototype, "name");
                const known = this[BOUND]?.name;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const chat = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "name";
                    const call = { method: "name", path, args, target: chat };
                    const hooks = level.methods?.name ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundName(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return result;
                };
                return _wrapless.detach(this, "name", 0, make);
            }
            set name(value) {
                const chat = this[TARGET];
                chat.name = _wrapless.release(this, "name", chat.name, value);
            }
        }
        return chatWrapperClass = _wrapless.wrapperClass(ChatWrapper);
    };
    let storeWrapperClass;
    const getStoreWrapper = () => {
        if (storeWrapperClass)
            return storeWrapperClass;
        class StoreWrapper {
            close(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "close");
                const store = this[TARGET];
                const level = this[HOOKS];
                const path = this[PATH] + "close";
                const call = { method: "close", path, args, target: store };
                const hooks = level.methods?.close ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundClose(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? call.target.close() : call.target.close(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return swapInTree(result, store, this);
            }
            "empty?"(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "empty?");
                const store = this[TARGET];
                const level = this[HOOKS];
                const path = this[PATH] + "empty?";
                const call = { method: "empty?", path, args, target: store };
                const hooks = level.methods?.["empty?"] ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundEmpty(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? call.target["empty?"]() : call.target["empty?"](...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            }
            get(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "get");
                const store = this[TARGET];
                const level = this[HOOKS];
                const path = this[PATH] + "get";
                const call = { method: "get", path, args, target: store };
                const hooks = level.methods?.get ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundGet(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            }
        }
        return storeWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1 }));
    };
    let messagesWrapperClass;
    const getMessagesWrapper = () => {
        if (messagesWrapperClass)
            return messagesWrapperClass;
        class MessagesWrapper {
            get create() {
                if (!this)
                    return _wrapless.unbound(MessagesWrapper.prototype, "create");
                const known = this[BOUND]?.create;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const messages = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "create";
                    const call = { method: "create", path, args, target: messages };
                    const hooks = level.methods?.create ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundCreate(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return swapInTree(result, messages, self);
                };
                return _wrapless.detach(this, "create", 0, make);
            }
            set create(value) {
                const messages = this[TARGET];
                messages.create = _wrapless.release(this, "create", messages.create, inward(this[HOOKS], value));
            }
        }
        return messagesWrapperClass = _wrapless.wrapperClass(MessagesWrapper);
    };
    class ObjectWrapper {
        get chat() {
            const target = this[TARGET];
            const value = target.chat;
            const known = this[BRANCHES].chat;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, target, "chat", value, getChatWrapper);
        }
        set chat(value) {
            this[TARGET].chat = inward(this[HOOKS], value);
        }
        get open() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "open");
            const known = this[BOUND]?.open;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                if (self[HOOKS]?.follows?.open)
                    return _wrapless.callMethod(self, target, "open", args, { gives: getStoreWrapper }, pin.method);
                const level = self[HOOKS];
                const path = self[PATH] + "open";
                const call = { method: "open", path, args, target };
                const hooks = level.methods?.open ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundOpen(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "open", 0, make);
        }
        set open(value) {
            const target = this[TARGET];
            target.open = _wrapless.release(this, "open", target.open, inward(this[HOOKS], value));
        }
        get ping() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "ping");
            const known = this[BOUND]?.ping;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "ping";
                const call = { method: "ping", path, args, target };
                const hooks = level.methods?.ping ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundPing(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            };
            return _wrapless.detach(this, "ping", 0, make);
        }
        set ping(value) {
            const target = this[TARGET];
            target.ping = _wrapless.release(this, "ping", target.ping, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass5;
function wrapObject3(target, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent"] });
    return _wrapless.openWrapper(objectWrapperClass5 ??= defineObjectWrapper5(), target, checked, true);
}
function defineObjectWrapper5() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const BOUND = _wrapless.BOUND;
    const PATH = _wrapless.PATH;
    const applyTo = _wrapless.applyTo;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swapInTree = _wrapless.swapInTree;
    const aroundName = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundCreate = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundOpen = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundPing = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    let chatWrapperClass;
    const getChatWrapper = () => {
        if (chatWrapperClass)
            return chatWrapperClass;
        class ChatWrapper {
            get messages() {
                const chat = this[TARGET];
                const value = chat.messages;
                const known = this[BRANCHES].messages;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, chat, "messages", value, getMessagesWrapper);
            }
            set messages(value) {
                this[TARGET].messages = inward(this[HOOKS], value);
            }
            get name() {
                if (!this)
                    return _wrapless.unbound(ChatWrapper.prototype, "name");
                const known = this[BOUND]?.name;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const chat = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "name";
                    const call = { method: "name", path, args, target: chat };
                    const hooks = level.methods?.name ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundName(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return result;
                };
                return _wrapless.detach(this, "name", 0, make);
            }
            set name(value) {
                const chat = this[TARGET];
                chat.name = _wrapless.release(this, "name", chat.name, value);
            }
        }
        return chatWrapperClass = _wrapless.wrapperClass(ChatWrapper);
    };
    let messagesWrapperClass;
    const getMessagesWrapper = () => {
        if (messagesWrapperClass)
            return messagesWrapperClass;
        class MessagesWrapper {
            get create() {
                if (!this)
                    return _wrapless.unbound(MessagesWrapper.prototype, "create");
                const known = this[BOUND]?.create;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const messages = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "create";
                    const call = { method: "create", path, args, target: messages };
                    const hooks = level.methods?.create ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundCreate(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return swapInTree(result, messages, self);
                };
                return _wrapless.detach(this, "create", 0, make);
            }
            set create(value) {
                const messages = this[TARGET];
                messages.create = _wrapless.release(this, "create", messages.create, inward(this[HOOKS], value));
            }
        }
        return messagesWrapperClass = _wrapless.wrapperClass(MessagesWrapper);
    };
    class ObjectWrapper {
        get chat() {
            const target = this[TARGET];
            const value = target.chat;
            const known = this[BRANCHES].chat;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, target, "chat", value, getChatWrapper);
        }
        set chat(value) {
            this[TARGET].chat = inward(this[HOOKS], value);
        }
        get open() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "open");
            const known = this[BOUND]?.open;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "open";
                const call = { method: "open", path, args, target };
                const hooks = level.methods?.open ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundOpen(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "open", 0, make);
        }
        set open(value) {
            const target = this[TARGET];
            target.open = _wrapless.release(this, "open", target.open, inward(this[HOOKS], value));
        }
        get ping() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "ping");
            const known = this[BOUND]?.ping;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "ping";
                const call = { method: "ping", path, args, target };
                const hooks = level.methods?.ping ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundPing(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            };
            return _wrapless.detach(this, "ping", 0, make);
        }
        set ping(value) {
            const target = this[TARGET];
            target.ping = _wrapless.release(this, "ping", target.ping, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass6;
function instrumentObject3(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(objectWrapperClass6 ??= defineObjectWrapper6(), target, checked, true);
}
function defineObjectWrapper6() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const BOUND = _wrapless.BOUND;
    const PATH = _wrapless.PATH;
    const applyTo = _wrapless.applyTo;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swapInTree = _wrapless.swapInTree;
    const aroundName = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundCreate = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundOpen = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundPing = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    let chatWrapperClass;
    const getChatWrapper = () => {
        if (chatWrapperClass)
            return chatWrapperClass;
        class ChatWrapper {
            get messages() {
                const chat = this[TARGET];
                const value = chat.messages;
                const known = this[BRANCHES].messages;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, chat, "messages", value, getMessagesWrapper);
            }
            set messages(value) {
                this[TARGET].messages = inward(this[HOOKS], value);
            }
            get name() {
                if (!this)
                    return _wrapless.unbound(ChatWrapper.prototype, "name");
                const known = this[BOUND]?.name;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const chat = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "name";
                    const call = { method: "name", path, args, target: chat };
                    const hooks = level.methods?.name ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundName(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.name() : call.target.name(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return result;
                };
                return _wrapless.detach(this, "name", 0, make);
            }
            set name(value) {
                const chat = this[TARGET];
                chat.name = _wrapless.release(this, "name", chat.name, value);
            }
        }
        return chatWrapperClass = _wrapless.wrapperClass(ChatWrapper);
    };
    let messagesWrapperClass;
    const getMessagesWrapper = () => {
        if (messagesWrapperClass)
            return messagesWrapperClass;
        class MessagesWrapper {
            get create() {
                if (!this)
                    return _wrapless.unbound(MessagesWrapper.prototype, "create");
                const known = this[BOUND]?.create;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const messages = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "create";
                    const call = { method: "create", path, args, target: messages };
                    const hooks = level.methods?.create ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundCreate(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.create() : call.target.create(...passed);
                        }
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else if (hooks.after) {
                        const { set, hook } = hooks.after;
                        (set && set.after === hook ? set : hooks).after(call, result);
                    }
                    return swapInTree(result, messages, self);
                };
                return _wrapless.detach(this, "create", 0, make);
            }
            set create(value) {
                const messages = this[TARGET];
                messages.create = _wrapless.release(this, "create", messages.create, inward(this[HOOKS], value));
            }
        }
        return messagesWrapperClass = _wrapless.wrapperClass(MessagesWrapper);
    };
    class ObjectWrapper {
        get chat() {
            const target = this[TARGET];
            const value = target.chat;
            const known = this[BRANCHES].chat;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, target, "chat", value, getChatWrapper);
        }
        set chat(value) {
            this[TARGET].chat = inward(this[HOOKS], value);
        }
        get open() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "open");
            const known = this[BOUND]?.open;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "open";
                const call = { method: "open", path, args, target };
                const hooks = level.methods?.open ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundOpen(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.open() : call.target.open(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "open", 0, make);
        }
        set open(value) {
            const target = this[TARGET];
            target.open = _wrapless.release(this, "open", target.open, inward(this[HOOKS], value));
        }
        get ping() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "ping");
            const known = this[BOUND]?.ping;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const path = self[PATH] + "ping";
                const call = { method: "ping", path, args, target };
                const hooks = level.methods?.ping ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundPing(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            };
            return _wrapless.detach(this, "ping", 0, make);
        }
        set ping(value) {
            const target = this[TARGET];
            target.ping = _wrapless.release(this, "ping", target.ping, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var storeWrapperClass;
function wrapStore(target) {
    return new (storeWrapperClass ??= defineStoreWrapper())(target);
}
function defineStoreWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        close(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "close");
            const store = this[TARGET];
            seen.push("close");
            return swap(store.close(...args), store, this);
        }
        "empty?"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "empty?");
            const store = this[TARGET];
            seen.push("empty?");
            return store["empty?"](...args);
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            return store.get(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1 }));
}
var storeWrapperClass2;
function wrapStore2(target) {
    return new (storeWrapperClass2 ??= defineStoreWrapper2())(target);
}
function defineStoreWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        close(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "close");
            const store = this[TARGET];
            seen.push("close");
            return swap(store.close(...args), store, this);
        }
        "empty?"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "empty?");
            const store = this[TARGET];
            seen.push("empty?");
            return store["empty?"](...args);
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            return store.get(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1 }));
}
var storeWrapperClass3;
function wrapStore3(target) {
    return new (storeWrapperClass3 ??= defineStoreWrapper3())(target);
}
function defineStoreWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        close(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "close");
            const store = this[TARGET];
            seen.push("close");
            return swap(store.close(...args), store, this);
        }
        "empty?"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "empty?");
            const store = this[TARGET];
            seen.push("empty?");
            return store["empty?"](...args);
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            return store.get(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1 }));
}
var storeWrapperClass4;
function wrapStore4(target) {
    return new (storeWrapperClass4 ??= defineStoreWrapper4())(target);
}
function defineStoreWrapper4() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        close(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "close");
            const store = this[TARGET];
            seen.push("close");
            return swap(store.close(...args), store, this);
        }
        "empty?"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "empty?");
            const store = this[TARGET];
            seen.push("empty?");
            return store["empty?"](...args);
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            return store.get(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1 }));
}
var storeWrapperClass5;
function wrapStore5(target, options) {
    const checked = _wrapless.takeHooks(options, { watch: _wrapless.watchOutcome, operations: _wrapless.operations });
    return _wrapless.openWrapper(storeWrapperClass5 ??= defineStoreWrapper5(), target, checked, false);
}
function defineStoreWrapper5() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const aroundClose = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.close() : call.target.close(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundEmpty = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target["empty?"]() : call.target["empty?"](...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class StoreWrapper {
        close(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "close");
            const store = this[TARGET];
            if (this[HOOKS]?.follows?.close)
                return _wrapless.callMethod(this, store, "close", args, {});
            const level = this[HOOKS];
            const call = { method: "close", path: "close", args, target: store };
            const hooks = level.methods?.close ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundClose(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.close() : call.target.close(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swap(result, store, this);
        }
        "empty?"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "empty?");
            const store = this[TARGET];
            if (this[HOOKS]?.follows?.["empty?"])
                return _wrapless.callMethod(this, store, "empty?", args, {});
            const level = this[HOOKS];
            const call = { method: "empty?", path: "empty?", args, target: store };
            const hooks = level.methods?.["empty?"] ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundEmpty(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target["empty?"]() : call.target["empty?"](...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return result;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            if (this[HOOKS]?.follows?.get)
                return _wrapless.callMethod(this, store, "get", args, {});
            const level = this[HOOKS];
            const call = { method: "get", path: "get", args, target: store };
            const hooks = level.methods?.get ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundGet(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return result;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1 }));
}
var storeWrapperClass6;
function instrumentStore(target, options) {
    const checked = _wrapless.takeHooks(options, {
        watch: _wrapless.watchOutcome,
        operations: _wrapless.operations,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(storeWrapperClass6 ??= defineStoreWrapper6(), target, checked, true);
}
function defineStoreWrapper6() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swapInTree = _wrapless.swapInTree;
    const aroundClose = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.close() : call.target.close(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundEmpty = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target["empty?"]() : call.target["empty?"](...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class StoreWrapper {
        close(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "close");
            const store = this[TARGET];
            if (this[HOOKS]?.follows?.close)
                return _wrapless.callMethod(this, store, "close", args, {});
            const level = this[HOOKS];
            const path = this[PATH] + "close";
            const call = { method: "close", path, args, target: store };
            const hooks = level.methods?.close ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundClose(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.close() : call.target.close(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swapInTree(result, store, this);
        }
        "empty?"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "empty?");
            const store = this[TARGET];
            if (this[HOOKS]?.follows?.["empty?"])
                return _wrapless.callMethod(this, store, "empty?", args, {});
            const level = this[HOOKS];
            const path = this[PATH] + "empty?";
            const call = { method: "empty?", path, args, target: store };
            const hooks = level.methods?.["empty?"] ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundEmpty(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target["empty?"]() : call.target["empty?"](...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return result;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            if (this[HOOKS]?.follows?.get)
                return _wrapless.callMethod(this, store, "get", args, {});
            const level = this[HOOKS];
            const path = this[PATH] + "get";
            const call = { method: "get", path, args, target: store };
            const hooks = level.methods?.get ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundGet(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return result;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1 }));
}
var storeWrapperClass7;
function instrumentStore2(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(storeWrapperClass7 ??= defineStoreWrapper7(), target, checked, true);
}
function defineStoreWrapper7() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swapInTree = _wrapless.swapInTree;
    const aroundClose = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.close() : call.target.close(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundEmpty = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target["empty?"]() : call.target["empty?"](...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class StoreWrapper {
        close(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "close");
            const store = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "close";
            const call = { method: "close", path, args, target: store };
            const hooks = level.methods?.close ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundClose(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.close() : call.target.close(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swapInTree(result, store, this);
        }
        "empty?"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "empty?");
            const store = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "empty?";
            const call = { method: "empty?", path, args, target: store };
            const hooks = level.methods?.["empty?"] ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundEmpty(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target["empty?"]() : call.target["empty?"](...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return result;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "get";
            const call = { method: "get", path, args, target: store };
            const hooks = level.methods?.get ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundGet(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return result;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1 }));
}
var storeWrapperClass8;
function wrapStore6(target) {
    return new (storeWrapperClass8 ??= defineStoreWrapper8())(target);
}
function defineStoreWrapper8() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        close(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "close");
            const store = this[TARGET];
            return swap(store.close(...args), store, this);
        }
        "empty?"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "empty?");
            const store = this[TARGET];
            return store["empty?"](...args);
        }
        get flush() {
            if (!this)
                return _wrapless.unbound(StoreWrapper.prototype, "flush");
            const method = this[TARGET].flush;
            if (typeof method !== "function")
                return method;
            const known = this[BOUND]?.flush;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const store = self[TARGET];
                seen.push("flush");
                return swap(pin.method ? applyTo(pin.method, store, args) : store.flush(...args), store, self);
            };
            return _wrapless.detach(this, "flush", 0, make);
        }
        set flush(value) {
            const store = this[TARGET];
            store.flush = _wrapless.release(this, "flush", store.flush, value);
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            return store.get(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1 }));
}
