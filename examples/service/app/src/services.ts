import type { Database } from '@shop/hooks';

export class Stock {
  readonly #database: Database;

  constructor({ database }: { database: Database }) {
    this.#database = database;
  }

  async left(item: string): Promise<number> {
    const [row] = await this.#database.query<{ count: number }>('select count from stock where item = $1', item);
    return row?.count ?? 0;
  }

  async take(item: string, count: number): Promise<void> {
    if ((await this.left(item)) < count) throw new Error(`not enough ${item}`);
    await this.#database.query('update stock set count = count - $2 where item = $1', item, count);
  }
}

export class Orders {
  readonly #database: Database;
  readonly #stock: Stock;

  constructor({ database, stock }: { database: Database; stock: Stock }) {
    this.#database = database;
    this.#stock = stock;
  }

  async place(item: string, count: number): Promise<void> {
    await this.#database.query('insert into orders values ($1, $2)', item, count);
    await this.#stock.take(item, count);
  }

  async list(): Promise<{ item: string; count: number }[]> {
    return this.#database.query('select item, count from orders');
  }
}
