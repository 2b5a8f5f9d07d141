// `methods` mirrors the object.
import { instrument, intercept, wrap } from 'wrapless';
import { typeOf } from './expect.js';
import { type Client, type Connection, client } from './subjects.js';

instrument(client, {
  methods: {
    admin: {
      before: (call) => typeOf(call.path).is<string>(),
      users: {
        find: { before: ({ args: [id] }) => typeOf(id).is<number>() },
        client: { admin: { users: { client: { get: { after: (_call, text) => typeOf(text).is<string>() } } } } },
      },
    },
    connect: {
      after: (_call, connection) => typeOf(connection).is<Connection>(),
      query: { before: ({ target }) => typeOf(target).is<Connection>() },
    },
    transaction: { query: { after: (_call, count) => typeOf(count).is<number>() } },
    request: {
      '()': { after: (_call, status) => typeOf(status).is<number>() },
      head: { after: (_call, found) => typeOf(found).is<boolean>() },
    },
    toString: { after: (_call, text) => typeOf(text).is<string>() },
  },
});
wrap(client.request, { deep: true, methods: { '()': { before: ({ args: [url] }) => typeOf(url).is<string>() } } });

// A function is a hook, and an object is a member.
wrap<Client>(client, { methods: { logger: { error: (_call, error) => typeOf(error).is<unknown>() } } });
wrap<Client>(client, { methods: { logger: { error: { after: (_call, done) => typeOf(done).is<boolean>() } } } });
wrap(client.logger, {
  methods: { child: { child: { error: { error: ({ args }) => typeOf(args[0]).is<string>() } } } },
});

// @ts-expect-error no such member
instrument(client, { methods: { admin: { user: {} } } });
// @ts-expect-error a connection has no `get`
instrument(client, { methods: { connect: { get: {} } } });
// @ts-expect-error a string is not followed
instrument(client, { methods: { get: { trim: {} } } });
// @ts-expect-error the client cannot be called
instrument(client, { methods: { '()': {} } });
// @ts-expect-error `find` takes a number
instrument(client, { methods: { admin: { users: { find: { around: (_call, next) => next(['1']) } } } } });
// @ts-expect-error `intercept` changes one object
intercept(client, { methods: { admin: {} } });
// @ts-expect-error the same
intercept(client, { deep: true });
// @ts-expect-error a function is no set of hooks
wrap(client, { methods: { get: () => {} } });
