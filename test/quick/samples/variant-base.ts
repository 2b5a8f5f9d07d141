import assert from 'node:assert/strict';
import { variant } from 'wrapless/variant';

const Described = <B extends new (...args: any[]) => object>(Base: B) =>
  class extends Base {
    describe(): string {
      return 'a record';
    }
  };

const Model = variant(
  function (table: string) {
    const { name } = this;
    return class extends this.Base {
      override describe(): string {
        return `${name}: ${super.describe()} of ${table}`;
      }
    };
  },
  { base: [Described], name: (table) => table.toUpperCase() },
);

assert.equal(new (Model('users'))().describe(), 'USERS: a record of users');
