import mongoose from 'mongoose';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { HOST, slow } from './harness/network.js';
import { all, nameOfError, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const address = `mongodb://${HOST}:${await slow('mongodb')}/mongoose?directConnection=true`;
  const raw = await mongoose.createConnection(address, { autoCreate: false, autoIndex: false }).asPromise();
  await raw.collection('users').deleteMany({});
  const connection = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const User = connection.model('User', new mongoose.Schema({ _id: Number, v: String }, { versionKey: false }));

  await step('create', [/create$/], async () => (await User.create({ _id: 1, v: 'a' })).toObject());
  await step('a new document', [/save$/], async () => (await new User({ _id: 2, v: 'b' }).save()).toObject());
  await step('a duplicate', [{ fails: /create$/ }], () => User.create({ _id: 1, v: 'a' }));
  await step('a query', [/find$/], () => User.find().sort({ _id: -1 }).limit(2).lean());
  await step('exec', [/countDocuments$/], () => User.countDocuments().where('v').equals('a').exec());
  await step('a document that saves itself', [/findById$/, /save$/], async () => {
    const user = await User.findById(1).orFail();
    user.v = 'z';
    return [user instanceof User, (await user.save()).toObject()];
  });
  await step('a loop', [/find$/], () => all(User.find().sort({ _id: 1 }).lean()));
  await step('a cursor', [/./], () => all(User.find().sort({ _id: 1 }).lean().cursor()));
  await step('aggregate', [/aggregate$/], () => User.aggregate().count('n'));
  await step('a rollback', [{ fails: /^transaction$/ }, /deleteMany$/, /countDocuments$/], async () => {
    const undone = connection.transaction(async (session) => {
      await User.deleteMany({}, { session });
      throw new Error('undo');
    });
    await undone.catch(nameOfError);
    return User.countDocuments();
  });
};
