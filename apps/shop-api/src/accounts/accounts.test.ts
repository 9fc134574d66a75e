import { statSync } from 'node:fs';
import { join } from 'node:path';
import { startShop } from '@mortise/test-server';
import { afterAll, describe, expect, test } from 'vitest';
import { clientOf, newPerson } from './client.fixture.ts';

const shop = await startShop();
afterAll(() => shop.stop());
const { send, post, outcome, profileStatus } = clientOf(shop);

const withCode = (person) => ({ ...person, code: shop.lastCode(person.email) });
const times = (count, work) => Promise.all(Array.from({ length: count }, work));
const refresh = ({ refreshToken }) => post('/sessions/refresh', { refreshToken });

describe('registering', () => {
  test('needs the mailed code, once, and matches an address whatever its case or spaces', async () => {
    const person = newPerson();
    const shouted = { ...person, email: `  ${person.email.toUpperCase()} ` };
    expect(await outcome('/accounts', shouted)).toBe('ok');
    expect(await outcome('/sessions', person)).toBe('unconfirmed');
    expect(await outcome('/accounts/confirm', { ...person, code: 'wrong' })).toBe('invalid-code');
    const twice = await times(2, () => outcome('/accounts/confirm', withCode(person)));
    expect(new Set(twice)).toEqual(new Set(['invalid-code', 'ok']));
    expect((await post('/sessions', shouted)).json.user).toEqual({
      id: expect.any(String),
      email: person.email,
      name: person.name,
    });
  });

  test.each([
    { email: 'a@example.com\r\nBcc: b@example.com' },
    { password: 'short' },
    { name: ' ' },
  ])('refuses %j', async (bad) => {
    const { json } = await post('/accounts', { ...newPerson(), ...bad });
    expect(json.issues).toMatchObject([{ path: `body.${Object.keys(bad)[0]}` }]);
  });

  test('allows five attempts at a code, and then takes a new one', async () => {
    const person = newPerson();
    await post('/accounts', person);
    await times(5, () => post('/accounts/confirm', { ...person, code: 'wrong' }));
    expect(await outcome('/accounts/confirm', withCode(person))).toBe('invalid-code');
    await post('/accounts/resend', person);
    await times(4, () => post('/accounts/confirm', { ...person, code: 'wrong' }));
    expect(await outcome('/accounts/confirm', withCode(person))).toBe('ok');
  });

  test.each(['before', 'after'])(
    'never confirms the password of a stranger who registers %s the owner',
    async (when) => {
      const owner = newPerson();
      const stranger = { ...owner, password: 'stranger-password' };
      for (const one of when === 'before' ? [stranger, owner] : [owner, stranger])
        await post('/accounts', one);
      if (when === 'after') {
        expect(await outcome('/accounts/confirm', withCode(owner))).toBe('invalid-code');
        await post('/accounts', owner);
      }
      expect(await outcome('/accounts/confirm', withCode(owner))).toBe('ok');
      expect(await outcome('/sessions', stranger)).toBe('invalid-credentials');
      expect(await outcome('/sessions', owner)).toBe('ok');
    },
  );

  test('answers alike for an address with an account and one without, and harms no account', async () => {
    async function probe(email) {
      const body = { email, password: 'stranger-password', name: 'Stranger', code: 'wrong' };
      const paths = [
        '/sessions',
        '/accounts/resend',
        '/accounts/confirm',
        '/accounts/reset',
        '/accounts/reset/finish',
        '/accounts',
        '/sessions',
      ];
      const replies = [];
      for (const path of paths) {
        const { status, json } = await post(path, body);
        replies.push({ path, status, json });
      }
      return replies;
    }
    const account = await shop.newAccount();
    expect(await probe(account.email)).toEqual(await probe(newPerson().email));
    expect((await post('/sessions', account)).json.user.name).toBe(account.name);
  });

  test('limits the mail that one address can be sent', async () => {
    const person = newPerson();
    const outcomes = await times(7, () => outcome('/accounts/reset', person));
    expect(outcomes.filter((one) => one === 'ok')).toHaveLength(5);
    expect(outcomes).toContain('rate-limited');
  });
});

test('a reset changes the password, ends every session and lifts the sign-in limit', async () => {
  const [account, other] = [await shop.newAccount(), await shop.newAccount()];
  const renewed = { email: account.email, password: 'another-password' };
  await times(10, () => post('/sessions', renewed));
  // No proxy is trusted, so the header changes nothing.
  expect(await outcome('/sessions', account, { 'x-forwarded-for': '192.0.2.1' })).toBe(
    'rate-limited',
  );

  await post('/accounts/reset', account);
  expect(await outcome('/accounts/reset/finish', withCode(renewed))).toBe('ok');
  expect(await outcome('/accounts/reset/finish', withCode(renewed))).toBe('invalid-code');
  expect(await profileStatus(account.accessToken)).toBe(401);
  expect((await refresh(account)).outcome).toBe('session-ended');
  expect(await outcome('/sessions', account)).toBe('invalid-credentials');
  expect(await outcome('/sessions', renewed)).toBe('ok');
  expect(await profileStatus(other.accessToken)).toBe(200);
});

describe('a session', () => {
  test('repeats a lost reply, and ends when an older token comes back', async () => {
    const first = await shop.newAccount();
    const [second, again] = await times(2, async () => (await refresh(first)).json);
    expect(second.refreshToken).not.toBe(first.refreshToken);
    expect(again.refreshToken).toBe(second.refreshToken);

    const third = (await refresh(second)).json;
    expect(await profileStatus(third.accessToken)).toBe(200);
    expect((await refresh(first)).outcome).toBe('session-ended');
    expect((await refresh(third)).outcome).toBe('session-ended');
    expect(await profileStatus(third.accessToken)).toBe(401);
  });

  test('is neither opened nor ended by an altered token', async () => {
    const account = await shop.newAccount();
    const altered = { refreshToken: account.refreshToken.replace('.0.', '.7.') };
    expect((await refresh(altered)).outcome).toBe('session-ended');
    await post('/sessions/end', altered);
    const unsigned = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${account.accessToken.split('.')[1]}.`;
    for (const token of [unsigned, account.refreshToken, ''])
      expect(await profileStatus(token)).toBe(401);
    expect((await refresh(account)).outcome).toBe('ok');
  });

  test('lives in a cookie for a browser, which another origin cannot use', async () => {
    const account = await shop.newAccount();
    const signedIn = await post('/sessions', account, { origin: 'https://shop.example' });
    const [cookie, ...attributes] = signedIn.headers.get('set-cookie').split('; ');
    expect(attributes).toEqual(
      expect.arrayContaining(['HttpOnly', 'Secure', 'SameSite=Strict', 'Path=/api/sessions']),
    );
    for (const path of ['/sessions', '/sessions/refresh', '/sessions/end']) {
      const body = { email: account.email, password: account.password };
      expect(await outcome(path, body, { cookie, 'sec-fetch-site': 'same-site' })).toBe(
        'cross-site-request',
      );
      expect(await outcome(path, body, { cookie, 'content-type': 'text/plain' })).toBe(
        'unsupported-media-type',
      );
    }

    const refreshed = await post('/sessions/refresh', {}, { cookie });
    for (const { json } of [signedIn, refreshed])
      expect(Object.keys(json)).toEqual(['user', 'accessToken', 'expiresInMs']);
    const next = { cookie: refreshed.headers.get('set-cookie').split(';')[0] };
    expect(next.cookie).not.toBe(cookie);
    expect((await post('/sessions/end', {}, next)).headers.get('set-cookie')).toContain(
      'Max-Age=0',
    );
    expect(await outcome('/sessions/refresh', {}, next)).toBe('session-ended');
    expect(await profileStatus(account.accessToken)).toBe(200);
  });
});

test('serves a guest where guests are welcome, but never a bad token', async () => {
  expect(await outcome('/carts', {})).toBe('ok');
  const refused = await post('/carts', {}, { authorization: 'Bearer bad' });
  expect(refused.outcome).toBe('unauthenticated');
  expect(refused.headers.get('www-authenticate')).toBe('Bearer');
  expect((await send('GET', '/health', undefined, { authorization: 'Bearer bad' })).status).toBe(
    200,
  );
});

test('names a sample account that works, and keeps its own secret over a restart', async () => {
  const { json: hints } = await send('GET', '/accounts/hints');
  expect(hints).toMatchObject({
    sampleAccount: { email: 'sample@example.com' },
    codesGoTo: 'terminal',
  });
  const { accessToken } = (await post('/sessions', hints.sampleAccount)).json;
  await shop.restart();
  expect(await profileStatus(accessToken)).toBe(200);
  if (process.platform !== 'win32')
    expect(statSync(join(shop.dataDir, 'auth-secret')).mode & 0o777).toBe(0o600);
});

describe('a profile', () => {
  const home = {
    name: 'Sample Person',
    line1: '1 <b>Sample</b> Street',
    postalCode: '10115',
    city: 'Berlin',
    country: 'DE',
  };
  const as =
    ({ headers }) =>
    (method, path, body) =>
      send(method, `/profile${path}`, body, headers);

  test('keeps a name and addresses, out of reach of other users', async () => {
    const [mine, theirs] = [as(await shop.newAccount()), as(await shop.newAccount())];
    await mine('PUT', '', { name: ' Renamed ' });
    expect((await mine('GET', '')).json.name).toBe('Renamed');
    expect((await theirs('GET', '')).json.name).toBe('Sample Customer');

    const { id } = (await mine('POST', '/addresses', { ...home, line2: 'Rear' })).json;
    const path = `/addresses/${id}`;
    await mine('PUT', path, { ...home, country: 'at' });
    expect((await theirs('PUT', path, home)).outcome).toBe('address-not-found');
    await theirs('DELETE', path);
    expect((await theirs('GET', '/addresses')).json).toEqual([]);
    expect((await as({})('GET', '/addresses')).outcome).toBe('unauthenticated');
    expect((await mine('GET', '/addresses')).json).toEqual([{ id, ...home, country: 'AT' }]);
    await mine('DELETE', path);
    expect((await mine('GET', '/addresses')).json).toEqual([]);
  });

  test('holds twenty addresses', async () => {
    const mine = as(await shop.newAccount());
    const replies = await times(21, () => mine('POST', '/addresses', home));
    expect(replies.map((reply) => reply.outcome).filter((one) => one !== 'ok')).toEqual([
      'too-many-addresses',
    ]);
  });

  test('refuses an address with half a character', async () => {
    const mine = as(await shop.newAccount());
    expect((await mine('POST', '/addresses', { ...home, city: '\ud83d' })).outcome).toBe(
      'invalid-request',
    );
  });
});
