export const isCompiled = process.argv[2] === 'compiled';
export const DENIED = { code: 'WRAPLESS_DENIED' };

/** What has run on a target. */
export const ran: string[] = [];
export function run(name: string): string {
  ran.push(name);
  return name;
}

export const tagged: unique symbol = Symbol('tagged');

export class Query implements PromiseLike<string> {
  where(): this {
    return this;
  }
  then<A, B>(
    resolve?: ((value: string) => A | PromiseLike<A>) | null,
    reject?: ((cause: any) => B | PromiseLike<B>) | null,
  ) {
    return Promise.resolve(run('executed')).then(resolve, reject);
  }
}

export class Documents {
  title = 'documents';
  arrow = () => run('arrow');
  memoised = Object.assign(async () => run('memoised'), { clear: () => run('memoised.clear') });
  nullable: (() => string) | null = () => run('nullable');
  optional?: () => string = () => run('optional');
  // biome-ignore lint/complexity/noBannedTypes: such a member counts as data
  loose: Function = () => run('loose');
  anything: any = () => run('anything');
  Row = class Row {
    name = run('Row');
    static find() {
      return run('Row.find');
    }
  };
  get computed(): () => string {
    return () => run('computed');
  }
  count() {
    return run('count');
  }
  async remove() {
    return run('remove');
  }
  async *list() {
    yield run('list');
  }
  [tagged]() {
    return run('tagged');
  }
  health() {
    return 'ok';
  }
}

/** Each way to reach a function of `Documents`, by the name under which it runs. */
export const uses: Record<string, (documents: Documents) => unknown> = {
  arrow: (each) => each.arrow(),
  memoised: (each) => each.memoised(),
  'memoised.clear': (each) => each.memoised.clear(),
  nullable: (each) => each.nullable?.call(undefined),
  optional: (each) => each.optional?.(),
  loose: (each) => each.loose.bind(each)(),
  anything: (each) => each.anything.apply(each, []),
  Row: (each) => new each.Row().name,
  'Row.find': (each) => each.Row.find(),
  computed: (each) => each.computed(),
  count: (each) => each.count(),
  remove: (each) => each.remove(),
  list: async (each) => (await each.list().next()).value,
  tagged: (each) => each[tagged](),
};
