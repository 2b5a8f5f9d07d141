// Ten forwarding classes of our own, each with the shape of one that a well-known package writes by hand.
import assert from 'node:assert/strict';
import { forward } from 'wrapless';

// Kysely's RuntimeDriver: it implements its target's interface, guards some methods, and makes an optional one required.
interface Engine {
  start(): Promise<string>;
  commit(id: number): Promise<number>;
  mark?(name: string): Promise<string>;
}
interface OnceEngine extends Engine {}
class OnceEngine implements Engine {
  #started: Promise<string> | undefined;
  readonly #engine: Engine;
  constructor(engine: Engine) {
    this.#engine = engine;
  }
  static {
    forward(this, (self) => self.#engine);
  }
  start() {
    return (this.#started ??= this.#engine.start());
  }
  mark(name: string) {
    if (!this.#engine.mark) throw new Error('no marks');
    return this.#engine.mark(name);
  }
}
const engine = new OnceEngine({ start: async () => 'on', commit: async (id) => id });
assert.equal(engine.start(), engine.start());
assert.equal(await engine.commit(2), 2);
assert.throws(() => engine.mark('a'), /no marks/);

// Kysely's executor for a transaction: getters, a generic method, and methods that wrap their result anew.
interface Runner {
  readonly steps: readonly string[];
  rewrite<N extends { kind: string }>(node: N): N;
  withStep(step: string): Runner;
}
const runner = (steps: string[]): Runner => ({
  steps,
  rewrite: (node) => node,
  withStep: (step) => runner([...steps, step]),
});
interface CheckedRunner extends Runner {}
class CheckedRunner {
  readonly #runner: Runner;
  constructor(inner: Runner) {
    this.#runner = inner instanceof CheckedRunner ? inner.#runner : inner;
  }
  static {
    forward(this, (self) => self.#runner);
  }
  withStep(step: string): CheckedRunner {
    return new CheckedRunner(this.#runner.withStep(step));
  }
}
const checked = new CheckedRunner(runner([])).withStep('a');
assert.deepEqual([checked.steps, checked.rewrite({ kind: 'b' }).kind], [['a'], 'b']);

// Nest's AbstractHttpAdapter: abstract, with overloads, and a target of the type `any` that can be replaced.
interface Routes {
  get(handler: () => void): unknown;
  get(path: string, handler: () => void): unknown;
  post(path: string, handler: () => void): unknown;
}
interface ServerBase extends Routes {}
abstract class ServerBase {
  constructor(protected app?: any) {}
  static {
    forward(this, (self) => self.app);
  }
  replace(app: Record<keyof Routes, (...args: unknown[]) => number>) {
    this.app = app;
  }
  abstract stop(): void;
}
const server = new (class extends ServerBase {
  stop() {}
})();
server.replace({ get: (...args) => args.length, post: () => 0 });
assert.deepEqual([server.get(() => {}), server.get('/', () => {})], [1, 2]);

// Inversify's Container: several private targets, and a method that passes the instance itself.
class Bindings extends Map<string, number> {}
class History {
  saved = 0;
  save() {
    this.saved++;
  }
  attach(owner: object, name: string) {
    return [owner, name];
  }
}
interface Registry extends Pick<Bindings, 'get' | 'has'>, Pick<History, 'save'> {}
class Registry {
  readonly #bindings = new Bindings([['a', 1]]);
  readonly #history = new History();
  static {
    forward(this, (self) => self.#bindings);
    forward(this, (self) => self.#history);
  }
  attach(name: string) {
    return this.#history.attach(this, name);
  }
}
const registry = new Registry();
assert.deepEqual([registry.get('a'), registry.save(), registry.attach('b')], [1, undefined, [registry, 'b']]);

// Smithy's JsonBytesStringAdapter: a built-in base, a string that is made late, and a name that the base has too.
interface TextBytes extends Pick<string, 'startsWith' | 'split' | 'trim'> {}
class TextBytes extends Uint8Array {
  #text: string | undefined;
  static {
    forward(this, (self) => (self.#text ??= new TextDecoder().decode(self)), { map: { toString: 'toString' } });
  }
}
const bytes = new TextBytes([104, 32, 105]);
assert.deepEqual([bytes.split(' '), bytes.toString(), bytes.length], [['h', 'i'], 'h i', 3]);

// pg's Client: a large class with a base, which passes two methods each to two fields.
class Timer {
  isHeld = true;
  release() {
    this.isHeld = false;
  }
}
interface Session extends Pick<Timer, 'release'>, Pick<URLSearchParams, 'getAll' | 'append'> {}
class Session extends EventTarget {
  readonly timer = new Timer();
  private readonly settings = new URLSearchParams();
  static {
    forward(this, (self) => self.timer);
    forward(this, (self) => self.settings);
  }
}
const session = new Session();
session.release();
session.append('a', 'b');
assert.deepEqual([session.timer.isHeld, session.getAll('a')], [false, ['b']]);

// Rspack's ModuleGraph: all of a native binding, but for one method whose result it wraps.
interface Binding {
  parentOf(id: number): number | null;
  infoOf(id: number): { raw: number };
}
interface Graph extends Omit<Binding, 'infoOf'> {}
class Graph {
  readonly #binding: Binding;
  static from(binding: Binding) {
    return new Graph(binding);
  }
  private constructor(binding: Binding) {
    this.#binding = binding;
  }
  static {
    forward(this, (self) => self.#binding);
  }
  infoOf(id: number) {
    return `info ${this.#binding.infoOf(id).raw}`;
  }
}
const graph = Graph.from({ parentOf: (id) => id - 1, infoOf: (raw) => ({ raw }) });
assert.deepEqual([graph.parentOf(2), graph.infoOf(2)], [1, 'info 2']);

// Rollup's ObjectExpression: it overrides methods of its base, renames one, and gets its target from a method.
class TreeNode {
  valueAt(_path: string): unknown {
    return 'unknown';
  }
}
class Entity {
  readonly values = new Map([['a', 1]]);
  valueAt(path: string) {
    return this.values.get(path);
  }
  forgetAll() {
    this.values.clear();
  }
}
interface LiteralNode {
  forget(): void;
}
class LiteralNode extends TreeNode {
  private entity: Entity | undefined;
  static {
    forward(this, (self) => self.getEntity(), { only: ['valueAt'], map: { forget: 'forgetAll' } });
  }
  private getEntity() {
    return (this.entity ??= new Entity());
  }
}
const node = new LiteralNode();
assert.deepEqual([node.valueAt('a'), node.forget(), node.valueAt('a')], [1, undefined, undefined]);

// Angular's AbstractControlDirective: an abstract getter for the target, and defaults for as long as there is none.
interface FieldState {
  readonly value: string | null;
  readonly isValid: boolean | null;
  hasProblem(code: string): boolean;
}
const NO_FIELD: FieldState = { value: null, isValid: null, hasProblem: () => false };
interface FieldView extends FieldState {}
abstract class FieldView {
  abstract get field(): FieldState | null;
  static {
    forward(this, (self) => self.field ?? NO_FIELD);
  }
}
class InputView extends FieldView {
  field: FieldState | null = null;
}
const view = new InputView();
assert.deepEqual([view.value, view.hasProblem('a')], [null, false]);
view.field = { value: 'a', isValid: false, hasProblem: () => true };
assert.deepEqual([view.value, view.hasProblem('a')], ['a', true]);

// TypeORM's Repository passes a field of the instance before the arguments. Only a constant can be passed so.
const manager = { count: (table: string, where: string) => `${table} where ${where}` };
interface Users {
  count(where: string): string;
}
class Users {
  readonly manager = manager;
  static {
    forward(this, (self) => self.manager, { map: { count: { to: 'count', prepend: ['users'] } } });
  }
}
assert.equal(new Users().count('active'), 'users where active');
