import 'reflect-metadata';
import { DataSource, EntitySchema, In } from 'typeorm';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { postgresSettings } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

class User {
  id!: number;
  name!: string;
  label(): string {
    return `${this.id}:${this.name}`;
  }
}
class Post {
  id!: number;
  author!: Author;
}
class Author {
  id!: number;
  name!: string;
  posts!: Post[];
  shout(): string {
    return this.name.toUpperCase();
  }
}

const [id, name] = [{ type: 'int', primary: true, generated: true } as const, { type: 'text' } as const];
const entities = [
  new EntitySchema<User>({
    name: 'User',
    target: User,
    tableName: 'typeorm_user',
    columns: { id: { ...id, generated: undefined }, name },
  }),
  new EntitySchema<Author>({
    name: 'Author',
    target: Author,
    tableName: 'typeorm_author',
    columns: { id, name },
    relations: { posts: { type: 'one-to-many', target: 'Post', inverseSide: 'author' } },
  }),
  new EntitySchema<Post>({
    name: 'Post',
    target: Post,
    tableName: 'typeorm_post',
    columns: { id },
    relations: { author: { type: 'many-to-one', target: 'Author', inverseSide: 'posts', cascade: ['insert'] } },
  }),
];

export const workload: Workload = async ({ tracer, step }) => {
  const { user, ...settings } = await postgresSettings();
  const raw = await new DataSource({ ...settings, type: 'postgres', username: user, entities }).initialize();
  await raw.query(`drop table if exists typeorm_user, typeorm_post, typeorm_author;
    create table typeorm_user(id int primary key, name text);
    create table typeorm_author(id serial primary key, name text);
    create table typeorm_post(id serial primary key, "authorId" int references typeorm_author)`);
  const db = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const users = db.getRepository(User);

  await step('save', [/save$/], () => users.save(users.create({ id: 1, name: 'a' })));
  await step(
    'insert',
    [/insert$/],
    async () => (await users.insert([2, 3].map((id) => ({ id, name: 'b' })))).identifiers,
  );
  await step('find', [/findAndCount$/], () =>
    users.findAndCount({ where: { id: In([1, 2, 3]) }, order: { id: 'ASC' }, skip: 1, take: 1 }),
  );
  await step('an entity that is changed', [/findOneByOrFail$/, /save$/], async () => {
    const found = await users.findOneByOrFail({ id: 1 });
    found.name = 'z';
    return [(await users.save(found)) === found, found.label(), structuredClone(found)];
  });
  await step('a duplicate', [{ fails: /insert$/ }], () => users.insert({ id: 1, name: 'a' }));
  await step('a builder', [/getMany$/], () =>
    users
      .createQueryBuilder('u')
      .where((builder) => `u.id in ${builder.subQuery().select('x.id').from(User, 'x').getQuery()}`)
      .orderBy('u.id')
      .getMany(),
  );
  await step('a rollback', [{ fails: /transaction$/ }, /delete$/, /count$/], async () => {
    const undone = db.transaction(async (manager) => {
      await manager.withRepository(users).delete(2);
      throw new Error('undo');
    });
    return [await undone.catch(({ message }) => message), await users.count()];
  });
  await step(
    'a query runner',
    [/startTransaction$/, /insert$/, /execute$/, /rollbackTransaction$/, /count$/],
    async () => {
      const runner = db.createQueryRunner();
      await runner.startTransaction();
      await runner.manager.insert(User, { id: 7, name: 'g' });
      await db.createQueryBuilder(runner).delete().from(User).where('id = 1').execute();
      await runner.rollbackTransaction();
      await runner.release();
      return users.count();
    },
  );
  await step('a repository that is extended', [/(byName|findOneBy)$/], () =>
    users
      .extend({
        byName(name: string) {
          return this.findOneBy({ name });
        },
      })
      .byName('z'),
  );
  await step('a stream', [/stream/], async () => all(await users.createQueryBuilder('u').orderBy('u.id').stream()));
  await step('metadata', [], () => [
    users.metadata.tableName,
    users.target === User,
    db.getRepository(User) === users,
    db.manager.connection === db,
    db instanceof DataSource,
  ]);
  await step('an entity that is reached twice', [/save$/], async () => {
    const [author, post] = [db.getRepository(Author).create({ name: 'a' }), new Post()];
    post.author = author;
    await db.manager.save([author, post]);
    return [await raw.query('select * from typeorm_author order by id'), await raw.query('select * from typeorm_post')];
  });
};
