import assert from 'node:assert/strict';
import { fromData } from 'wrapless/data';

const { Shop, Till } = fromData({
  Shop: {
    constructors: ['open'],
    methods: {
      price: [{ args: [{ item: 'tea' }], returns: 3 }, { throws: 'Not for sale' }],
      till: [{ new: 'Till' }],
    },
    variables: { version: '4.2' },
  },
  Till: { methods: { total: [{ resolves: 0 }] } },
});

const shop = Shop.open();
assert.equal(shop.price({ item: 'tea' }), 3);
assert.throws(() => shop.price({ item: 'jam' }), { message: 'Not for sale' });
assert.ok(shop.till() instanceof Till);
assert.equal(await shop.till().total(), 0);
