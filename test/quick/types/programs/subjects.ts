export interface Query extends PromiseLike<string[]> {
  where(text: string): Query;
}
export interface Logger {
  error(message: string): boolean;
  child(name: string): Logger;
}
export interface Connection {
  query(text: string): number;
}
export interface Client {
  size: number;
  logger: Logger;
  admin: { users: { find(id: number): string; client: Client } };
  request: { (url: string): number; head(url: string): boolean };
  get(key: string): string;
  load(id: number): Promise<string>;
  select(): Query;
  connect(): Promise<Connection>;
  transaction<R>(work: (connection: Connection) => R): R;
  pages(): Promise<AsyncIterable<number>>;
  toString(): string;
}
export declare const client: Client;
