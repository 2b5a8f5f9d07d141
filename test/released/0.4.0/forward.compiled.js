import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { test } from 'node:test';
class Support {
    #pinned = false;
    id = 7;
    title = 'untitled';
    get isPreview() {
        return !this.#pinned;
    }
    pin(reason, by) {
        this.#pinned = true;
        return [reason, by];
    }
    again() {
        return this;
    }
    secret() { }
}
class Preview extends EventEmitter {
    #support = new Support();
    again(...args) {
        return this.#support.again(...args);
    }
    get id() {
        return this.#support.id;
    }
    get isPreview() {
        return this.#support.isPreview;
    }
    pin(...args) {
        return this.#support.pin(...args);
    }
    get title() {
        return this.#support.title;
    }
    set title(value) {
        this.#support.title = value;
    }
    reset() {
        return (this.#support = new Support());
    }
}
test('a class with a base forwards to a private field, read at each use', () => {
    const preview = new Preview();
    assert.deepEqual([preview.pin('edited'), preview.isPreview], [['edited', undefined], false]);
    const support = preview.reset();
    preview.title = 'notes';
    assert.deepEqual([preview.isPreview, support.title, preview instanceof EventEmitter], [true, 'notes', true]);
    assert.equal(preview.again(), support);
    assert.equal('secret' in preview, false);
    assert.throws(() => Object.assign(preview, { id: 1 }), TypeError);
});
test('forwarders are ordinary members of the prototype', () => {
    class Loud extends Preview {
        pin(reason) {
            return super.pin(reason.toUpperCase(), 'me');
        }
    }
    assert.deepEqual(new Loud().pin('a'), ['A', 'me']);
    const { value, enumerable } = Object.getOwnPropertyDescriptor(Preview.prototype, 'pin') ?? {};
    assert.deepEqual([value.name, enumerable], ['pin', false]);
});
class Channel {
    reader;
    writer;
    constructor(reader, writer) {
        this.reader = reader;
        this.writer = writer;
    }
    read(...args) {
        return this.reader.read(...args);
    }
    get waiting() {
        return this.reader.size;
    }
    write(...args) {
        const target = this.writer;
        const result = target.write(...args);
        return result === target ? this : result;
    }
    close() {
        return this.reader.close() + this.writer.close();
    }
}
test('a generic class has several targets, and its own members win', () => {
    const items = [];
    const channel = new Channel({
        read: () => items.shift(),
        close: () => 'r',
        get size() {
            return items.length;
        },
    }, {
        write(value) {
            items.push(value);
            return this;
        },
        close: () => 'w',
    });
    assert.equal(channel.write(1).write(2), channel);
    assert.deepEqual([channel.waiting, channel.read(), channel.close()], [2, 1, 'rw']);
});
test('async serves an async interface from a sync source', async () => {
    const storage = adaptStorage(new Map([['a', 1]]), { async: true });
    assert.ok(storage.has('a') instanceof Promise);
    assert.equal(await storage.get('a'), 1);
    const broken = adaptStorage2({
        get(_key) {
            throw new Error('closed');
        },
    }, { async: true });
    await assert.rejects(broken.get('a'), /closed/);
});
test('plain gives an ordinary object with own, live members', () => {
    const support = new Support();
    const env = combineEnv({ support, own: { open: (url) => url } }, { plain: true });
    assert.deepEqual(Object.keys(env).sort(), ['open', 'pin', 'title']);
    assert.equal(Object.getPrototypeOf(env), Object.prototype);
    support.title = 'notes';
    const { pin, open } = { ...env };
    assert.deepEqual([env.title, pin('a'), open('b'), support.isPreview], ['notes', ['a', undefined], 'b', false]);
    assert.notDeepEqual(adaptSupport(support, { plain: true }), adaptSupport2(new Support(), { plain: true }));
});
var storageAdapterClass;
function adaptStorage(source) {
  return new (storageAdapterClass ??= defineStorageAdapter())(source);
}

function defineStorageAdapter() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const swapPromised = _wrapless.swapPromised;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class StorageAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    async get(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("get");
      }
      return swapPromised(source.get(...args), source, this);
    }

    async has(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("has");
      }
      return swapPromised(source.has(...args), source, this);
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(StorageAdapter, { get: 1, has: 1 }), []);
}

var storageAdapterClass2;
function adaptStorage2(source) {
  return new (storageAdapterClass2 ??= defineStorageAdapter2())(source);
}

function defineStorageAdapter2() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const swapPromised = _wrapless.swapPromised;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class StorageAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    async get(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("get");
      }
      return swapPromised(source.get(...args), source, this);
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(StorageAdapter, { get: 1 }), []);
}

var envCombinationClass;
function combineEnv(sources) {
  return _wrapless.plain(new (envCombinationClass ??= defineEnvCombination())(sources));
}

function defineEnvCombination() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const swapPromised = _wrapless.swapPromised;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class EnvCombination {
    #own;
    #support;

    constructor(sources) {
      this.#own = checkObject(sources.own, "own");
      this.#support = checkObject(sources.support, "support");
      return _wrapless.sealed(this, fieldsOf);
    }

    open(...args) {
      let source;
      try {
        source = fieldsOf(this).#own;
      } catch {
        detached("open");
      }
      return source.open(...args);
    }

    pin(...args) {
      let source;
      try {
        source = fieldsOf(this).#support;
      } catch {
        detached("pin");
      }
      return swapPromised(source.pin(...args), source, this);
    }

    get title() {
      return fieldsOf(this).#support.title;
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(EnvCombination, { open: 1, pin: 1 }), _wrapless.keysOf({ title: 0 }));
}

var supportAdapterClass;
function adaptSupport(source) {
  return _wrapless.plain(new (supportAdapterClass ??= defineSupportAdapter())(source));
}

function defineSupportAdapter() {
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class SupportAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    get title() {
      return fieldsOf(this).#source.title;
    }
    set title(value) {
      fieldsOf(this).#source.title = value;
    }
  }

  return _wrapless.adapterClass(SupportAdapter, _wrapless.keysOf({ title: 0 }));
}

var supportAdapterClass2;
function adaptSupport2(source) {
  return _wrapless.plain(new (supportAdapterClass2 ??= defineSupportAdapter2())(source));
}

function defineSupportAdapter2() {
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class SupportAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    get title() {
      return fieldsOf(this).#source.title;
    }
    set title(value) {
      fieldsOf(this).#source.title = value;
    }
  }

  return _wrapless.adapterClass(SupportAdapter, _wrapless.keysOf({ title: 0 }));
};
