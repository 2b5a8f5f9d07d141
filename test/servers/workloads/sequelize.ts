import { DataTypes, QueryTypes, Sequelize } from 'sequelize';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { postgresSettings } from './harness/network.js';
import type { Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const { user, ...settings } = await postgresSettings();
  const raw = new Sequelize({ ...settings, username: user, dialect: 'postgres', logging: false });
  const db = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const columns = { id: { type: DataTypes.INTEGER, primaryKey: true }, v: DataTypes.TEXT };
  const Item = db.define('Item', columns, { tableName: 'sequelize', timestamps: false });

  await step('sync', [/^Item.sync$/], async () => Object.is(await Item.sync({ force: true }), Item));
  await step('create', [/^Item.create$/], async () => (await Item.create({ id: 1, v: 'a' })).toJSON());
  await step('a duplicate', [{ fails: /^Item.create$/ }], () => Item.create({ id: 1, v: 'a' }));
  await step('a row that saves itself', [/^Item.findByPk$/, /^Item.update$/], async () => {
    const item = await Item.findByPk(1);
    return [item instanceof Item, (await item?.update({ v: 'b' }))?.toJSON()];
  });
  await step('a row in a list', [/^Item.findAll$/, /reload$/], async () =>
    (await (await Item.findAll())[0].reload()).toJSON(),
  );
  await step('raw', [/^query$/], () => db.query('select 1 as x', { type: QueryTypes.SELECT }));
  await step('a managed transaction', [/^transaction$/, /create$/], () =>
    db.transaction(async (transaction) => (await Item.create({ id: 2, v: 'c' }, { transaction })).get('id')),
  );
  await step('a rollback', [/^transaction$/, /destroy$/, /^Transaction.rollback$/, /count$/], async () => {
    const transaction = await db.transaction();
    await Item.destroy({ where: {}, transaction });
    await transaction.rollback();
    return Item.count();
  });
};
