import { PGlite } from '@electric-sql/pglite';
import { asUser, Database, measurements } from '@shop/hooks';
import { containerFor } from './container.js';

const client = new PGlite();
await client.exec(`
  create table stock (item text primary key, count integer);
  create table orders (item text, count integer);
  insert into stock values ('tea', 5);
`);
const { orders, stock } = containerFor(new Database(client)).cradle;

const clerk = { may: ['orders.place', 'orders.list'] };
const visitor = { may: ['orders.list'] };
const report = (error: Error) => console.log(error.message);

await asUser(clerk, () => orders.place('tea', 2));
// The order has been inserted by the time that the stock runs out, so the transaction rolls it back.
await asUser(clerk, () => orders.place('tea', 9)).catch(report);
await asUser(visitor, () => orders.place('tea', 1)).catch(report);

console.log('orders:', JSON.stringify(await asUser(visitor, () => orders.list())));
console.log('tea left:', await stock.left('tea'));
console.log('timed:', measurements.map(({ name }) => name).join(', '));
await client.close();
