import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
const reader = { read: () => 'in', close: () => 'reader', rewind() { } };
const writer = { write: (text) => text.length, close: () => 'writer' };
const duplex = combineDuplex({ reader, writer }, { from: { close: 'writer' } });
assert.deepEqual([duplex.read(), duplex.write('out'), duplex.close()], ['in', 3, 'writer']);
assert.equal('rewind' in duplex, false);
var duplexCombinationClass;
function combineDuplex(sources) {
  return new (duplexCombinationClass ??= defineDuplexCombination())(sources);
}

function defineDuplexCombination() {
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;

  class DuplexCombination {
    #reader;
    #writer;

    constructor(sources) {
      this.#reader = checkObject(sources.reader, "reader");
      this.#writer = checkObject(sources.writer, "writer");
    }

    close() {
      const source = this.#writer;
      return swap(Reflect.apply(source.close, source, arguments), source, this);
    }

    read() {
      const source = this.#reader;
      return swap(Reflect.apply(source.read, source, arguments), source, this);
    }

    write(text) {
      const source = this.#writer;
      return swap(Reflect.apply(source.write, source, arguments), source, this);
    }
  }

  return _wrapless.adapterClass(DuplexCombination, []);
};
