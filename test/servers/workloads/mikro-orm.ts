import { Collection, EntitySchema, MikroORM } from '@mikro-orm/postgresql';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { postgresSettings } from './harness/network.js';
import type { Workload } from './harness/workload.js';

class Shelf {
  id!: number;
  name!: string;
  books = new Collection<Book>(this);
  label(): string {
    return this.name.toUpperCase();
  }
}
class Book {
  id!: number;
  shelf!: Shelf;
}

const id = { type: 'number', primary: true } as const;
const entities = [
  new EntitySchema<Shelf>({
    class: Shelf,
    tableName: 'mikro_shelf',
    properties: { id, name: { type: 'string' }, books: { kind: '1:m', entity: () => Book, mappedBy: 'shelf' } },
  }),
  new EntitySchema<Book>({
    class: Book,
    tableName: 'mikro_book',
    properties: { id, shelf: { kind: 'm:1', entity: () => Shelf } },
  }),
];

export const workload: Workload = async ({ tracer, step }) => {
  const { database, ...settings } = await postgresSettings();
  const raw = await MikroORM.init({ ...settings, dbName: database, entities, ensureDatabase: false });
  await raw.em.execute(`drop table if exists mikro_book, mikro_shelf;
    create table mikro_shelf(id serial primary key, name text unique);
    create table mikro_book(id serial primary key, shelf_id int references mikro_shelf)`);
  const orm = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('an entity that is reached twice', [/flush$/], async () => {
    const em = orm.em.fork();
    // By name, so that no class has been passed in yet.
    const [shelf, book] = [em.create<Shelf>('Shelf', { name: 'a' }), new Book()];
    book.shelf = shelf;
    await em.persist([shelf, book]).flush();
    return [
      shelf.id,
      await raw.em.execute('select * from mikro_shelf'),
      await raw.em.execute('select * from mikro_book'),
    ];
  });
  await step('the identity map', [/findOneOrFail$/, /find$/], async () => {
    const em = orm.em.fork();
    const shelf = await em.findOneOrFail<Shelf>('Shelf', 1);
    const [book] = await em.find(Book, {});
    return [book.shelf === shelf, em.getReference(Shelf, 1) === shelf, shelf.label()];
  });
  await step('a change that is tracked', [/findOneOrFail$/, /flush$/], async () => {
    const em = orm.em.fork();
    const shelf = await em.getRepository(Shelf).findOneOrFail(1);
    shelf.name = 'b';
    await em.flush();
    return raw.em.execute('select * from mikro_shelf');
  });
  await step('a duplicate', [{ fails: /insert$/ }], () => orm.em.fork().insert(Shelf, { name: 'b' }));
  await step('a builder', [/createQueryBuilder$/], async () =>
    (await orm.em.fork().createQueryBuilder(Shelf).where({ name: 'b' }).getResultList()).map(({ name }) => name),
  );
  await step('a rollback', [{ fails: /transactional$/ }, /nativeDelete$/, /count$/], async () => {
    const undone = orm.em.fork().transactional(async (em) => {
      await em.nativeDelete(Book, {});
      throw new Error('undo');
    });
    return [await undone.catch(({ message }) => message), await orm.em.fork().count(Book)];
  });
};
