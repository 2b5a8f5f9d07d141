import * as _wrapless from "wrapless/helpers"; import { adapt, adapter, combine } from 'wrapless';

interface Sink {
  lines: string[];
  write(level: string, text: string): this;
  each(visit: (line: string, sink: Sink) => void): void;
}

interface Log {
  info(text: string): void;
  each(visit: (line: string) => void): void;
  readonly count: number;
}

export const log = (sink: Sink) =>
  adaptLog<Log, Sink>(sink, {
    map: { info: { to: 'write', prepend: ['INFO'] }, count: { get: (source) => source.lines.length } },
  });

export const Tags = defineObjectAdapter<{ has(tag: string): boolean }, Set<string>>({ name: 'Tags', isa: 'source' });

export const both = (sink: Sink, tags: Set<string>) =>
  combineObject<{ lines: string[]; has(tag: string): boolean }>({ sink, tags });

export const table = (rows: Record<string, number>) => adapt<Readonly<Record<string, number>>>(rows, void 0, listRecord());

var logAdapterClass;
function adaptLog(source, options) {
  return new (logAdapterClass ??= defineLogAdapter())(source, options);
}

function defineLogAdapter() {
  const checkFunction = _wrapless.checkFunction;
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const swap = _wrapless.swap;
  const guardArguments = _wrapless.guardArguments;
  const applyMethod = _wrapless.applyMethod;
  const swapPromised = _wrapless.swapPromised;
  const detached = _wrapless.detached;

  class LogAdapter {
    #source;
    #countGet;

    constructor(source, options) {
      this.#source = checkObject(source, "source");
      this.#countGet = checkFunction(options.map.count.get, "map.count.get");
      return _wrapless.sealed(this, fieldsOf);
    }

    get count() {
      const source = fieldsOf(this).#source;
      const route = fieldsOf(this).#countGet;
      return swap(route(source), source, this);
    }

    each(visit) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("each"); }
      return swapPromised(applyMethod(source.each, source, guardArguments(arguments, [0], source, this), "each"), source, this);
    }

    info(text) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("info"); }
      return swapPromised(arguments.length === 1 && "write" in source ? source.write("INFO", text) : applyMethod(source.write, source, ["INFO", ...arguments], "write"), source, this);
    }
  }

  return _wrapless.adapterClass(LogAdapter, _wrapless.keysOf({ count: 0 }));
}

function defineObjectAdapter(options) {
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const applyMethod = _wrapless.applyMethod;
  const detached = _wrapless.detached;

  class ObjectAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      _wrapless.passFor(this, new.target, options.isa, source);
      return _wrapless.sealed(this, fieldsOf);
    }

    has(tag) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("has"); }
      return arguments.length === 1 && "has" in source ? source.has(tag) : applyMethod(source.has, source, arguments, "has");
    }
  }

  return _wrapless.nameClass(_wrapless.adapterClass(ObjectAdapter, []), options?.name);
}

var objectCombinationClass;
function combineObject(sources) {
  return new (objectCombinationClass ??= defineObjectCombination())(sources);
}

function defineObjectCombination() {
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const applyMethod = _wrapless.applyMethod;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  class ObjectCombination {
    #sink;
    #tags;

    constructor(sources) {
      this.#sink = checkObject(sources.sink, "sink");
      this.#tags = checkObject(sources.tags, "tags");
      return _wrapless.sealed(this, fieldsOf);
    }

    has(tag) {
      let source;
      try { source = fieldsOf(this).#tags; } catch { detached("has"); }
      return arguments.length === 1 && "has" in source ? source.has(tag) : applyMethod(source.has, source, arguments, "has");
    }

    get lines() {
      const source = fieldsOf(this).#sink;
      return swap(source.lines, source, this);
    }
    set lines(value) {
      fieldsOf(this).#sink.lines = value;
    }
  }

  return _wrapless.adapterClass(ObjectCombination, _wrapless.keysOf({ lines: 0 }));
}

var recordListing;
function listRecord() {
  return recordListing ??= {
    members: [
    ],
    indexes: [[/^[^]*$/, false]],
  };
}
