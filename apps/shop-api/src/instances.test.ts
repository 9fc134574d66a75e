import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { launchShop, startPostgres, startShop } from '@mortise/test-server';
import { SMTPServer } from 'smtp-server';
import { afterAll, expect, test } from 'vitest';
import { clientOf, newPerson } from './accounts/client.fixture.ts';

const inbox = [];
const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  allowInsecureAuth: true,
  onAuth: ({ username, password }, _, done) =>
    password === 's@mple' ? done(null, { user: username }) : done(new Error('Wrong password')),
  onRcptTo: ({ address }, _, done) =>
    done(address.startsWith('refused') ? new Error('Refused') : null),
  onData(stream, { envelope }, done) {
    let message = '';
    stream
      .on('data', (chunk) => (message += chunk))
      .on('end', () => {
        inbox.push({ to: envelope.rcptTo.map(({ address }) => address), message });
        done();
      });
  },
});
await once(smtp.listen(0, '127.0.0.1'), 'listening');

const postgres = await startPostgres();
const env = { TRUSTED_PROXIES: '1', REFRESH_GRACE_SECONDS: '60', ATTEMPTS_PER_CLIENT: '20' };
const SMTP_URL = `smtp://shop:s%40mple@127.0.0.1:${smtp.server.address().port}`;
const [first, second] = await Promise.all([
  startShop({ databaseUrl: postgres.url, env }),
  startShop({ databaseUrl: postgres.url, env: { ...env, SMTP_URL, ACCESS_TOKEN_SECONDS: '1' } }),
]);
afterAll(async () => {
  await Promise.all([first.stop(), second.stop()]);
  await postgres.stop();
  await new Promise((resolve) => smtp.close(resolve));
});

const [a, b] = [clientOf(first), clientOf(second)];
const from = (address) => ({ 'x-forwarded-for': address });
const wind = (table, column, seconds) =>
  postgres.query(`update ${table} set ${column} = ${column} - make_interval(secs => $1)`, [
    seconds,
  ]);

test('two instances that start at once migrate and seed once, with no sample account', async () => {
  const migrations = await postgres.query('select hash from drizzle.__drizzle_migrations');
  expect(migrations).not.toEqual([]);
  expect(new Set(migrations.map(({ hash }) => hash)).size).toBe(migrations.length);
  expect((await b.send('GET', '/products')).json.total).toBe(48);
  expect(await postgres.query('select id from users')).toEqual([]);
  expect((await b.send('GET', '/accounts/hints')).json).toEqual({ codesGoTo: 'email' });
});

test('mails a code over SMTP that the other instance accepts, and stores no secret as it is', async () => {
  const person = newPerson();
  await b.post('/accounts', person);
  expect(inbox).toEqual([
    { to: [person.email], message: expect.stringContaining('Subject: Confirm your address') },
  ]);
  const [code] = /^\d{6}(?=\r$)/m.exec(inbox[0].message);
  const stored = JSON.stringify(
    await postgres.query('select digest, password_hash from codes, registrations'),
  );
  expect(stored).toContain('scrypt$');
  for (const secret of [code, person.password]) expect(stored).not.toContain(secret);
  expect(await a.outcome('/accounts/confirm', { ...person, code })).toBe('ok');

  await b.post('/accounts', person);
  await b.post('/accounts/reset', newPerson());
  expect(inbox.slice(1).map(({ message }) => /^Subject: (.*)/m.exec(message)[1])).toEqual([
    'You already have an account',
    'You have no account yet',
  ]);
  for (const { message } of inbox.slice(1)) expect(message).not.toMatch(/^\d{6}\r$/m);
});

test('says so when the mail server refuses', async () => {
  expect(await b.outcome('/accounts', { ...newPerson(), email: 'refused@example.com' })).toBe(
    'mail-unavailable',
  );
});

test('lets a code expire', async () => {
  const person = newPerson();
  await a.post('/accounts', person);
  await wind('codes', 'expires_at', 901);
  expect(
    await b.outcome('/accounts/confirm', { ...person, code: first.lastCode(person.email) }),
  ).toBe('invalid-code');
});

test('shares sessions, and ends one whose spent token returns after the grace', async () => {
  const account = await first.newAccount();
  expect(await b.profileStatus(account.accessToken)).toBe(200);
  const [one, two] = await Promise.all(
    [a, b].map((client) => client.post('/sessions/refresh', account)),
  );
  expect([one.outcome, two.json.refreshToken]).toEqual(['ok', one.json.refreshToken]);
  await wind('sessions', 'rotated_at', 61);
  expect(await b.outcome('/sessions/refresh', account)).toBe('session-ended');
  expect(await a.outcome('/sessions/refresh', one.json)).toBe('session-ended');
});

test('lets an access token expire, and an idle session', async () => {
  const grant = (await b.post('/sessions/refresh', await first.newAccount())).json;
  await expect.poll(() => a.profileStatus(grant.accessToken)).toBe(401);
  const next = await a.post('/sessions/refresh', grant);
  expect(next.outcome).toBe('ok');
  await wind('sessions', 'expires_at', 31 * 24 * 3600);
  expect(await a.outcome('/sessions/refresh', next.json)).toBe('session-ended');
});

const guess = async (count, body, headers) => {
  const outcomes = await Promise.all(
    Array.from({ length: count }, (_, n) =>
      [a, b][n % 2].outcome('/sessions', body(n), headers(n)),
    ),
  );
  return outcomes.filter((one) => one === 'invalid-credentials').length;
};

test('limits sign-ins across instances for a while, without locking the owner out', async () => {
  const account = await first.newAccount();
  expect(
    await guess(
      14,
      () => ({ ...account, password: 'wrong' }),
      (n) => from(`198.51.100.${n}, 192.0.2.1`),
    ),
  ).toBe(10);
  const { outcome, headers } = await a.post('/sessions', account, from('192.0.2.1'));
  expect(outcome).toBe('rate-limited');
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  expect(await b.outcome('/sessions', account, from('192.0.2.2'))).toBe('ok');
  await wind('rate_limits', 'expires_at', 901);
  expect(await a.outcome('/sessions', account, from('192.0.2.1'))).toBe('ok');
});

test('limits one client over many addresses, and many clients on one address', async () => {
  expect(await guess(24, newPerson, () => from('192.0.2.3'))).toBe(20);
  const person = newPerson();
  expect(
    await guess(
      54,
      () => person,
      (n) => from(`203.0.113.${n}`),
    ),
  ).toBe(50);
});

test('carries on after the database drops every connection', async () => {
  await postgres.query(
    `select pg_terminate_backend(pid) from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()`,
  );
  for (const client of [a, b])
    await expect.poll(async () => (await client.send('GET', '/health')).status).toBe(200);
});

test('refuses to start without a secret or with a wrong password, and prints neither', async () => {
  const base = { DATA_DIR: tmpdir(), DATABASE_URL: postgres.url };
  expect(await launchShop(base).exited).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^AUTH_SECRET: It is required.*\n$/),
  });
  const DATABASE_URL = Object.assign(new URL(postgres.url), { password: 'not-the-one' }).href;
  const { code, stderr } = await launchShop({ ...base, DATABASE_URL, AUTH_SECRET: 'x'.repeat(32) })
    .exited;
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Cannot connect to PostgreSQL.*\n$/);
  expect(stderr).not.toContain('not-the-one');
});

test('stops cleanly on PostgreSQL', async () => {
  const server = launchShop({
    DATA_DIR: tmpdir(),
    DATABASE_URL: postgres.url,
    AUTH_SECRET: 'x'.repeat(32),
  });
  await server.ready;
  expect(await server.kill()).toMatchObject({ code: 0, stderr: '' });
});

test('limits the carts that one client makes, across instances', async () => {
  const made = await Promise.all(
    Array.from({ length: 22 }, (_, index) =>
      [a, b][index % 2].post('/carts', {}, from('192.0.2.200')),
    ),
  );
  const refused = made.filter(({ outcome }) => outcome !== 'ok');
  expect(refused).toMatchObject([{ status: 429 }, { status: 429 }]);
  expect(await a.outcome('/carts', {}, from('192.0.2.201'))).toBe('ok');
});
