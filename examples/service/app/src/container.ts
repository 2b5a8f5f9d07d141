import { type Database, permissions, timing, transactional } from '@shop/hooks';
import { asFunction, asValue, createContainer } from 'awilix';
import { wrap } from 'wrapless';
import { Orders, Stock } from './services.js';

interface Services {
  database: Database;
  stock: Stock;
  orders: Orders;
}

export function containerFor(database: Database) {
  const container = createContainer<Services>({ strict: true });
  container.register({
    database: asValue(database),
    stock: asFunction((services: Services) => wrap<Stock>(new Stock(services), timing('stock'))).singleton(),
    orders: asFunction((services: Services) =>
      wrap<Orders>(new Orders(services), [
        permissions('orders'),
        timing('orders'),
        { ...transactional(database), only: ['place'] },
      ]),
    ).singleton(),
  });
  return container;
}
