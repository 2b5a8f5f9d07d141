// The types of the classes that `fromData` makes from a literal.

/** A literal's value as a program would declare it: `3` is a number, and a list is a mutable array. */
type Widened<V> = V extends string
  ? string
  : V extends number
    ? number
    : V extends boolean
      ? boolean
      : V extends readonly (infer Item)[]
        ? ([Item] extends [never] ? any : Widened<Item>)[]
        : { -readonly [K in keyof V]: Widened<V[K]> };

type Given<Row, Key> = Key extends keyof Row ? Exclude<Row[Key], undefined> : never;
type Has<Row, Key> = [Given<Row, Key>] extends [never] ? false : true;

/** A default row answers any call. */
type ArgumentsOf<Row> = [Row] extends [{ args: readonly unknown[] }]
  ? Row extends { args: infer Args extends readonly unknown[] }
    ? { -readonly [I in keyof Args]: Widened<Args[I]> }
    : never
  : any[];

type Returned<Row, World, Self> = Row extends unknown
  ? true extends Has<Row, 'throws' | 'rejects' | 'resolves'>
    ? never
    : true extends Has<Row, 'returns' | 'new' | 'call' | 'returnsThis'>
      ?
          | Widened<Given<Row, 'returns'>>
          | InstanceNamed<Given<Row, 'new'>, World>
          | Called<Given<Row, 'call'>, World>
          | (Has<Row, 'returnsThis'> extends true ? Self : never)
      : 'resolves' extends keyof Row
        ? never
        : undefined
  : never;
type IsPromised<Row> = Row extends { resolves: unknown } | { rejects: unknown } ? true : never;
type Resolved<Row> = Row extends { resolves: infer Value } ? Widened<Value> : never;
type ResultOf<Row, World, Self> =
  Returned<Row, World, Self> | (true extends IsPromised<Row> ? Promise<Resolved<Row>> : never);

/** Rows that were declared as `Row[]` tell nothing of their values. */
type MethodOf<Rows, World, Self> = Rows extends readonly (infer Row)[]
  ? unknown extends Given<Row, 'returns'>
    ? (...args: any[]) => any
    : (...args: [Row] extends [never] ? any[] : Extract<ArgumentsOf<Row>, unknown[]>) => ResultOf<Row, World, Self>
  : never;

/** The definitions, and the classes from outside them. */
type WorldOf<D, Outside> = { data: D; outside: Outside };
type DataOf<World, Name> = World extends { data: infer D } ? (Name extends keyof D ? D[Name] : never) : never;
type OutsideOf<World, Name> = World extends { outside: infer O } ? (Name extends keyof O ? O[Name] : never) : never;

/** The definitions from this class upward, nearest first, and the name of the outside class above them, if any. */
type Lineage<World, Name, Found extends unknown[] = [], Seen = never> = [Name] extends [Seen]
  ? [Found, never]
  : [DataOf<World, Name>] extends [never]
    ? [Found, Name]
    : Lineage<World, Given<DataOf<World, Name>, 'extends'>, [...Found, DataOf<World, Name>], Seen | Name>;

type Section<Data, Key> = Has<Data, Key> extends true ? Given<Data, Key> : unknown;
type Override<Upper, Lower> = Lower & Omit<Upper, keyof Lower>;
type OnInstance<Line> = Line extends [infer Data, ...infer Upper]
  ? Override<OnInstance<Upper>, Section<Data, 'methods'> & Section<Data, 'statics'>>
  : unknown;
type RowsOnClass<Line> = Line extends [infer Data, ...infer Upper]
  ? Override<RowsOnClass<Upper>, Section<Data, 'functions'> & Section<Data, 'statics'>>
  : unknown;
type Variables<Line> = Line extends [infer Data, ...infer Upper]
  ? Override<Variables<Upper>, Section<Data, 'variables'>>
  : unknown;
type ConstructorNames<Data> =
  Given<Data, 'constructors'> extends readonly (infer Name extends string)[]
    ? Has<Data, 'constructors'> extends true
      ? Name
      : never
    : never;

/** Without a literal, as from a JSON module or a variable of the type `ClassData`, names are only strings. */
type IsVague<Data> = Data extends unknown
  ? string extends Given<Data, 'extends'> | ConstructorNames<Data>
    ? true
    : never
  : never;

type AnyClass = abstract new (...args: any[]) => object;
type OutsideInstance<Class> = [Class] extends [never] ? unknown : InstanceType<Extract<Class, AnyClass>>;

type Methods<Rows, World, Name> = { -readonly [K in keyof Rows]: MethodOf<Rows[K], World, InstanceNamed<Name, World>> };

type InstanceNamed<Name, World> = Name extends string
  ? string extends Name
    ? any
    : Lineage<World, Name> extends [infer Line extends unknown[], infer Root]
      ? true extends IsVague<Line[number]>
        ? any
        : Methods<OnInstance<Line>, World, Name> & OutsideInstance<OutsideOf<World, Root>>
      : never
  : never;

type Statics<Rows, World, Name> = { -readonly [K in keyof Rows]: MethodOf<Rows[K], World, ClassNamed<Name, World>> };

/** Called on a subclass, it makes an instance of that. */
type NamedConstructor<Instance> = <Self>(
  this: Self,
  ...args: any[]
) => Self extends abstract new (...args: any[]) => infer Made ? Made : Instance;
type NamedConstructors<Data, Instance> = {
  [Key in Data extends unknown ? ConstructorNames<Data> : never]: NamedConstructor<Instance>;
};
type OutsideStatics<Class> = [Class] extends [never] ? unknown : Omit<Class, 'prototype'>;

type ClassOf<Line extends unknown[], Root, World, Name> = (new (
  ...args: any[]
) => InstanceNamed<Name, World>) &
  NamedConstructors<Line[number], InstanceNamed<Name, World>> &
  Statics<RowsOnClass<Line>, World, Name> &
  Widened<Variables<Line>> &
  OutsideStatics<OutsideOf<World, Root>>;

/** A method of the instances may be looked for on the class, where it is `undefined`. */
type WithAbsent<Class, Keys extends PropertyKey> = Class & {
  [Key in Exclude<Keys, keyof Class | keyof NewableFunction | keyof typeof Object.prototype>]?: undefined;
};

type ClassNamed<Name, World> =
  Lineage<World, Name> extends [infer Line extends unknown[], infer Root]
    ? true extends IsVague<Line[number]>
      ? any
      : WithAbsent<ClassOf<Line, Root, World, Name>, keyof OnInstance<Line>>
    : never;

type ResultAt<Class, Key> = Key extends keyof Class ? (Class[Key] extends (...args: any) => infer R ? R : any) : any;

type Called<Call, World> = Call extends readonly [infer Name, infer Key, ...unknown[]]
  ? Lineage<World, Name> extends [infer Line extends unknown[], unknown]
    ? Key extends keyof NamedConstructors<Line[number], unknown>
      ? InstanceNamed<Name, World>
      : ResultAt<ClassNamed<Name, World>, Key>
    : never
  : any;

type ClassName<D, Name extends keyof D> = D[Name] extends string ? never : Name;

export type ClassesFrom<D, Outside> = 0 extends 1 & D
  ? Record<string, any>
  : {
      -readonly [Name in keyof D as ClassName<D, Name>]: string extends Name
        ? any
        : ClassNamed<Name, WorldOf<D, Outside>>;
    };
