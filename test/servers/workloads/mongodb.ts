import { MongoClient } from 'mongodb';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { HOST, slow } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = await new MongoClient(`mongodb://${HOST}:${await slow('mongodb')}/?directConnection=true`).connect();
  await raw.db('driver').collection('users').deleteMany({});
  const client = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const users = () => client.db('driver').collection<{ _id: number; v: string }>('users');

  await step('insert', [/^Collection.insertMany$/], () =>
    users().insertMany([1, 2, 3].map((_id) => ({ _id, v: 'x' }))),
  );
  await step('findOne', [/^Collection.findOne$/], () => users().findOne({ _id: 1 }));
  await step('a duplicate', [{ fails: /insertOne$/ }], () => users().insertOne({ _id: 1, v: 'y' }));
  await step('toArray', [/^FindCursor.toArray$/], () => users().find({}).sort({ _id: 1 }).limit(2).toArray());
  await step('a bad query', [{ fails: /toArray$/ }], () =>
    users()
      .find({ v: { $nope: 1 } as never })
      .toArray(),
  );
  await step('a loop', [/^Collection.find$/], () => all(users().find({}, { batchSize: 2 })));
  await step('a sorted loop', [/^Collection.find$/], () => all(users().find({}).sort({ _id: -1 })));
  await step('aggregate', [/toArray$/], () =>
    users()
      .aggregate([{ $count: 'n' }])
      .toArray(),
  );
  await step('a transaction', [/withTransaction$/, /insertOne$/, /updateOne$/], async () => {
    const session = client.startSession();
    const changed = await session.withTransaction(async () => {
      await users().insertOne({ _id: 4, v: 'd' }, { session });
      return (await users().updateOne({ _id: 4 }, { $set: { v: 'e' } }, { session })).modifiedCount;
    });
    await session.endSession();
    return changed;
  });
  await step('an aborted transaction', [/insertOne$/, /abortTransaction$/, /countDocuments$/], async () => {
    const session = client.startSession();
    session.startTransaction();
    await users().insertOne({ _id: 5, v: 'd' }, { session });
    await session.abortTransaction();
    await session.endSession();
    return users().countDocuments({ _id: 5 });
  });
  await step('a session for a callback', [/findOne$/], () =>
    client.withSession((session) => users().findOne({ _id: 1 }, { session })),
  );
};
