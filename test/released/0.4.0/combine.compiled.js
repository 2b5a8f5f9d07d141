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
  const detached = _wrapless.detached;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class DuplexCombination {
    #reader;
    #writer;

    constructor(sources) {
      this.#reader = checkObject(sources.reader, "reader");
      this.#writer = checkObject(sources.writer, "writer");
      return _wrapless.sealed(this, fieldsOf);
    }

    close(...args) {
      let source;
      try {
        source = fieldsOf(this).#writer;
      } catch {
        detached("close");
      }
      return source.close(...args);
    }

    read(...args) {
      let source;
      try {
        source = fieldsOf(this).#reader;
      } catch {
        detached("read");
      }
      return source.read(...args);
    }

    write(...args) {
      let source;
      try {
        source = fieldsOf(this).#writer;
      } catch {
        detached("write");
      }
      return source.write(...args);
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(DuplexCombination, { write: 1 }), []);
};
