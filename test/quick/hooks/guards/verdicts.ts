import assert from 'node:assert/strict';
import { test } from 'node:test';
import { instrument, wrap } from 'wrapless';
import { guarded } from 'wrapless/hooks';
import { DENIED, Documents, ran } from './subjects.js';

const judgedBy = (verdict: unknown) =>
  wrap(
    new Documents(),
    guarded(() => verdict),
  );

test('only undefined and a truthy value allow a call', async () => {
  for (const verdict of [undefined, true, 1, { name: 'ada' }]) {
    assert.equal(judgedBy(verdict).count(), 'count');
    assert.equal(await judgedBy(Promise.resolve(verdict)).remove(), 'remove');
  }
  ran.length = 0;
  for (const verdict of [false, null, 0, '']) {
    assert.throws(() => judgedBy(verdict).count(), { ...DENIED, message: 'wrapless: the call of count was denied' });
    await assert.rejects(judgedBy(verdict).remove(), DENIED);
    await assert.rejects(judgedBy(Promise.resolve(verdict)).remove(), DENIED);
  }
  assert.deepEqual(ran, []);
});

test('whatever can be awaited is a verdict that comes later', async () => {
  const then = (resolve: (verdict: boolean) => void) => resolve(false);
  const madeUp = new Proxy({}, { get: (_, key) => (key === 'then' ? then : undefined) });
  for (const verdict of [{ then }, Object.assign(() => {}, { then }), madeUp]) {
    await assert.rejects(judgedBy(verdict).remove(), DENIED);
    assert.throws(() => judgedBy(verdict).count(), /cannot wait/);
  }
  assert.deepEqual(ran, []);
});

test("the caller gets the check's own error", async () => {
  const forbidden = new Error('403');
  const refuse = (): never => {
    throw forbidden;
  };
  const isForbidden = (cause: unknown) => cause === forbidden;
  assert.throws(() => wrap(new Documents(), guarded(refuse)).count(), isForbidden);
  await assert.rejects(wrap(new Documents(), guarded(refuse)).remove(), isForbidden);
  await assert.rejects(
    wrap(
      new Documents(),
      guarded(async () => refuse()),
    ).remove(),
    isForbidden,
  );
});

test('a check gets the name, the path, the arguments and the target', () => {
  const send = Object.assign((_text: string) => {}, { cancel() {} });
  const mail = { send };
  const seen: unknown[] = [];
  const guard = guarded(({ method, path, args }) => void seen.push([method, path, args]));
  wrap(mail, guard).send('a');
  instrument({ mail }, guard).mail.send('b');
  wrap(mail, guard).send.cancel();
  assert.deepEqual(seen, [
    ['send', 'send', ['a']],
    ['send', 'mail.send', ['b']],
    ['cancel', 'send.cancel', []],
  ]);
  wrap(
    mail,
    guarded(({ target }) => target === mail),
  ).send('c');
});

test('only and except', async () => {
  const some = wrap(
    new Documents(),
    guarded(() => false, { only: ['count', 'memoised'] }),
  );
  assert.throws(() => some.count(), DENIED);
  await assert.rejects(some.memoised(), DENIED);
  assert.deepEqual([some.arrow(), some.Row.find()], ['arrow', 'Row.find']);

  const others = wrap(
    new Documents(),
    guarded(() => false, { except: ['count', 'memoised.clear', 'nullable'] }),
  );
  assert.deepEqual(
    [others.count(), others.memoised.clear(), others.nullable?.()],
    ['count', 'memoised.clear', 'nullable'],
  );
  await assert.rejects(others.memoised(), DENIED);
});

test('a misspelt name that no type shows is refused', () => {
  const guardOf = (only: string[]) => guarded(() => false, { only });
  assert.throws(() => wrap(new Documents(), guardOf(['remvoe'])), /each path in only .* 'remvoe'/);
  assert.throws(() => wrap(new Documents(), [{ before() {} }, guardOf(['remvoe'])]), /'remvoe'/);
  assert.throws(() => wrap(new Documents(), guardOf(['count', 'flush?'])).count(), DENIED);
});

test('each guard in a list has to agree', () => {
  const [yes, no] = [guarded(() => true), guarded(() => false)];
  for (const documents of [wrap(new Documents(), [yes, no]), wrap(new Documents(), [no, yes])]) {
    assert.throws(() => documents.count(), DENIED);
    assert.throws(() => documents.loose(), DENIED);
  }
});

test('bad input', () => {
  assert.throws(() => guarded(undefined as never), /guarded's check must be a function/);
  assert.throws(() => guarded(() => true, { expect: [] } as never), /only, except/);
  assert.throws(() => guarded(() => true, { only: 'count' } as never), /only must be/);
  // @ts-expect-error: with no user, this would allow the call
  guarded(({ args: [user] }) => (user as { isAdmin: boolean } | undefined)?.isAdmin);
});

// Each of these is undefined where no one is signed in, which would allow the call.
export function undecided(user: { roles: string[]; admin?: true } | undefined) {
  // @ts-expect-error
  guarded(() => user);
  // @ts-expect-error
  guarded(async () => user?.roles.find((role) => role === 'admin'));
  // @ts-expect-error
  guarded(() => user?.admin);
}
