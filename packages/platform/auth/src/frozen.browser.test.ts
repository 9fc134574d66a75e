// A sign-in stored by any release must open whole. If this fails, add a migration: the files in
// `frozen` stand for users' devices, and are never edited.
import { readFileSync } from 'node:fs';
import { launchBrowser, serveModule } from '@mortise/test-browser';
import { afterAll, expect, test } from 'vitest';
import { startIssuer } from './oidc/issuer.fixture.ts';

const [browser, app] = await Promise.all([
  launchBrowser(),
  serveModule(`${import.meta.dirname}/oidc/page.fixture.ts`),
]);
const issuer = await startIssuer(app.url);
afterAll(() => Promise.all([browser.close(), app.close()]).finally(issuer.close));

// The servers of the capture are gone, so these take their addresses.
const text = readFileSync(new URL('frozen/1-oidc.json', import.meta.url), 'utf8');
const { appUrl, issuerUrl } = JSON.parse(text);
const addresses = { [appUrl]: app.url, [issuerUrl]: issuer.url };
const { stages } = JSON.parse(
  text
    .replaceAll(/http:\/\/127\.0\.0\.1:\d+/g, (url) => addresses[url])
    .replaceAll(encodeURIComponent(appUrl), encodeURIComponent(app.url)),
);

const page = await browser.newPage();

async function load({ local, session }) {
  await page.goto(`${app.url}/shop/`);
  await page.evaluate(
    ([local, session]) => {
      localStorage.clear();
      sessionStorage.clear();
      Object.assign(localStorage, local);
      Object.assign(sessionStorage, session);
    },
    [local, session],
  );
}

/** Starts the app over a stage's secure storage, and says who is signed in and whether the record was read. */
const start = ({ secure }) =>
  page.evaluate(
    async ([secure, authority]) => {
      const adapter = {
        get: async (key) => secure[key],
        set: async (key, text) => void (secure[key] = text),
        remove: async (key) => delete secure[key],
        keys: async () => Object.keys(secure),
      };
      const options = { clientId: 'sample', redirectUri: '/shop/callback', home: '/shop/' };
      const provider = () =>
        subject.createOidcProvider({ ...options, authority, timeoutMs: 50_000 });
      await subject.start({ adapter, provider });
      const isUnreadable = JSON.stringify(tab.logs.entries).includes('unreadable');
      return { user: tab.auth.user.value?.id, isUnreadable };
    },
    [secure, issuer.url],
  );

test.each([
  ['signedIn', 'ada'],
  ['signingOut', undefined],
  ['signedOut', undefined],
  ['expired', undefined],
])('the stage %s opens with the user %s', async (name, user) => {
  await load(stages[name]);
  expect(await start(stages[name])).toEqual({ user, isUnreadable: false });
});

test('a stored sign-in has its claims, and refreshes with its token', async () => {
  const { grant } = JSON.parse(stages.signedIn.secure['mortise.auth/default']).value;
  await load(stages.signedIn);
  await start(stages.signedIn);
  expect(await page.evaluate(() => [tab.auth.user.value, tab.auth.accessToken.value])).toEqual([
    grant.user,
    grant.accessToken,
  ]);
  const [request] = await Promise.all([
    page.waitForRequest((each) => each.method() === 'POST'),
    page.evaluate(() => tab.auth.refresh(tab.auth.accessToken.value)),
  ]);
  expect(request.postDataJSON().refresh_token).toBe(grant.refreshToken);
});

test('a sign-in that left the page comes back to where it began', async () => {
  await load(stages.away);
  await page.goto(stages.away.leftFor);
  await page.getByRole('link', { name: 'Allow' }).click();
  await page.waitForURL(/\/callback\?/);
  expect(await start(stages.away)).toEqual({ user: 'ada', isUnreadable: false });
  expect(page.url()).toBe(`${app.url}/shop/orders?page=2`);
});

test('a record of expiry names the user whom the next one displaces', async () => {
  await load(stages.expired);
  const displacedId = await page.evaluate(async (secure) => {
    const adapter = {
      get: async (key) => secure[key],
      set: async (key, text) => void (secure[key] = text),
    };
    await subject.start({
      adapter,
      provider: () => ({
        signIn: async () => subject.ok({ user: { id: 'bo' }, accessToken: 'sample' }),
      }),
    });
    const changes = [];
    tab.auth.onChange((change) => changes.push(change));
    await tab.auth.signIn({});
    return changes[0].displacedId;
  }, stages.expired.secure);
  expect(displacedId).toBe('ada');
});

test('a record that is both ended and a broken sign-in is unreadable', async () => {
  const secure = {
    'mortise.auth/default': '{"version":1,"value":{"ended":"expired","grant":null}}',
  };
  await load(stages.signedOut);
  expect(await start({ secure })).toEqual({ user: undefined, isUnreadable: true });
});
