import { err, ok } from '@mortise/core';
import { launchBrowser, serveModule } from '@mortise/test-browser';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { createProviderContract } from '../contract/index.ts';
import { startIssuer } from './issuer.fixture.ts';

const [browser, app] = await Promise.all([
  launchBrowser(),
  serveModule(`${import.meta.dirname}/page.fixture.ts`),
]);
const issuer = await startIssuer(app.url);
afterAll(() => Promise.all([browser.close(), app.close()]).finally(issuer.close));

const origin = `${app.url}/shop/orders?page=2#latest`;
let context, page;
beforeEach(async () => {
  Object.assign(issuer, { fault: undefined, exchanges: [] });
  context = await browser.newContext();
  await context.addInitScript((authority) => {
    const options = {
      authority,
      clientId: 'sample',
      redirectUri: '/shop/callback',
      home: '/shop/',
    };
    globalThis.oidc = (more) =>
      subject.createOidcProvider({ ...options, timeoutMs: 50_000, loadUserInfo: true, ...more });
  }, issuer.url);
  page = await context.newPage();
  await page.goto(origin);
});
afterEach(() => context.close());

const start = (on = page, options = {}) =>
  on.evaluate((more) => subject.start({ provider: () => oidc(more) }), options);
const state = (on = page) =>
  on.evaluate(() => ({
    user: tab.auth.user.value?.id,
    failure: tab.auth.resumeFailure.value?.kind,
    url: location.href,
  }));
const refresh = (on = page) =>
  on.evaluate(async () => (await tab.auth.refresh(tab.auth.accessToken.value)).error?.kind);

async function choose(link = 'Allow') {
  await page.getByRole('link', { name: link }).click();
  await page.waitForURL(/\/callback\?/);
}
async function reachCallback(credentials = {}, link) {
  await start();
  await page.evaluate((input) => void tab.auth.signIn(input), credentials);
  await choose(link);
}

test('a callback handled twice exchanges its code once and leaves the URL clean', async () => {
  await reachCallback();
  const callback = page.url();
  await page.evaluate(() => {
    const provider = oidc();
    const twice = async () => (await Promise.all([provider.resume(), provider.resume()]))[0];
    return subject.start({ provider: () => ({ ...provider, resume: twice }) });
  });
  expect(await state()).toEqual({ user: 'ada', url: origin });
  expect(
    await page.evaluate(() => [tab.auth.user.value.claims.name, sessionStorage.length]),
  ).toEqual(['Ada Sample', 0]);

  await page.goto(callback);
  await start();
  expect(await state()).toEqual({ user: 'ada', url: `${app.url}/shop/` });
  expect(issuer.exchanges).toEqual(['authorization_code']);
});

test('two tabs stay signed in across rotations', async () => {
  await reachCallback();
  await start();
  const other = await context.newPage();
  await other.goto(origin);
  await start(other);
  for (let round = 0; round < 2; round++) {
    const token = await page.evaluate(() => tab.auth.accessToken.value);
    await Promise.all(
      [page, other].map((on) => on.evaluate((old) => tab.auth.refresh(old), token)),
    );
  }
  expect(issuer.exchanges).toEqual(['authorization_code', 'refresh_token', 'refresh_token']);
  expect([(await state()).user, (await state(other)).user]).toEqual(['ada', 'ada']);
});

test('a user who declines comes back signed out, and is told why', async () => {
  await reachCallback({ returnTo: '/shop/cart' }, 'Deny');
  await start();
  expect(await state()).toEqual({ failure: 'cancelled', url: `${app.url}/shop/cart` });
});

test('a code exchange that never ends does not hold up the start', async () => {
  await reachCallback();
  issuer.fault = { path: /token/, status: 200 };
  await start(page, { timeoutMs: 300 });
  expect(await state()).toEqual({ failure: 'unavailable', url: origin });
});

test('only a definite refusal ends the session', async () => {
  await reachCallback();
  await start();
  for (const [status, error] of [
    [429, 'slow_down'],
    [500, 'server_error'],
    [401, 'invalid_client'],
  ]) {
    issuer.fault = { path: /token/, status, error };
    expect([await refresh(), (await state()).user]).toEqual(['unavailable', 'ada']);
  }
  issuer.fault = { path: /token/, status: 400, error: 'invalid_grant' };
  await refresh();
  expect((await state()).user).toBeUndefined();
});

test('without WebCrypto, signing in says that it needs HTTPS', async () => {
  const failure = await page.evaluate(async () => {
    delete Crypto.prototype.subtle;
    return (await oidc().signIn({})).error;
  });
  expect(failure).toEqual({ kind: 'unsupported', message: expect.stringContaining('HTTPS') });
});

describe('the contract', () => {
  const inPage = (method) => async (input) => {
    const { value, error } = await page.evaluate(
      async ([name, argument]) => ({ ...(await oidc()[name](argument)) }),
      [method, input],
    );
    return error ? err(error) : ok(value);
  };
  const cases = createProviderContract({
    provider: Object.fromEntries(
      ['signIn', 'resume', 'refresh', 'signOut'].map((name) => [name, inPage(name)]),
    ),
    credentials: {},
    rotates: true,
    visitProvider: choose,
    async duringOutage(work) {
      await context.setOffline(true);
      await work().finally(() => context.setOffline(false));
    },
  });
  test.each(cases)('$name', async ({ run }) => {
    await expect(run()).resolves.toBeUndefined();
  });
});
