// An engine treats code that has only met one shape far better than it ever will in a real program.
import { adapt, delegate, type Hooks, wrap } from 'wrapless';
import { mechanisms } from './mechanisms.js';

interface Other {
  one(a: number): unknown;
  two(a: number, b: number): unknown;
}

const classes = [
  class {
    a = 1;
    one() {
      return this;
    }
    two() {
      return 'text';
    }
  },
  class {
    b = 1;
    one() {
      return [1];
    }
    two() {
      return 1.5;
    }
  },
  class {
    c = 1;
    one() {
      return null;
    }
    two() {
      return {};
    }
  },
  class {
    d = 1;
    one() {}
    two() {
      return true;
    }
  },
  class {
    e = 1;
    one() {
      return 1;
    }
    two() {
      return new Date(0);
    }
  },
  class {
    f = 1;
    one() {
      return () => 1;
    }
    two() {
      return 2;
    }
  },
];

let calls = 0;
const counting: Hooks = { before: () => void calls++, after: () => void calls--, around: (_call, next) => next() };

const makers: ((target: Other) => Other)[] = [
  ...Object.values(mechanisms).filter((each) => each !== mechanisms.feathers),
  (target) => wrap<Other>(target, { after: () => void calls++ }),
  (target) => wrap<Other>(target, counting),
  (target) => adapt<Other>(target),
  (target) => delegate<Other>(() => target),
];

export async function exerciseOtherShapes(): Promise<void> {
  for (const Class of classes) {
    for (const make of makers) {
      const wrapper = make(new Class());
      for (let call = 0; call < 1000; call++) wrapper.two(call, Number(wrapper.one(call) === null));
    }
    const hooked = mechanisms.feathers(new Class());
    for (let call = 0; call < 100; call++) await hooked.one(call);
  }
}
