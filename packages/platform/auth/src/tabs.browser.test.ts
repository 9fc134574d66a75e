import { launchBrowser, serveModule } from '@mortise/test-browser';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startTokenServer } from './token-server.fixture.ts';

const [browser, served] = await Promise.all([
  launchBrowser(),
  serveModule(`${import.meta.dirname}/page.fixture.ts`),
]);
afterAll(() => Promise.all([browser.close(), served.close()]));

async function setUp() {
  const [server, context] = await Promise.all([startTokenServer(served.url), browser.newContext()]);
  onTestFinished(() => context.close().then(server.close));
  async function open() {
    const page = await context.newPage();
    await page.goto(server.url);
    await page.evaluate(() => subject.start());
    return page;
  }
  return { server, context, open };
}
const whoAmI = (page) => page.evaluate(() => tab.whoAmI());
const statusOf = (page) => () => page.evaluate(() => tab.auth.status.value);
const signIn = (page) => page.evaluate(() => tab.auth.signIn(subject.login('ada')));

test.each([
  ['storage', false],
  ['a cookie', true],
])('two tabs stay signed in across rotations of a refresh token in %s', async (_, usesCookie) => {
  const { server, context, open } = await setUp();
  server.usesCookie = usesCookie;
  const pages = [await open(), await open()];
  await signIn(pages[0]);
  await expect.poll(() => whoAmI(pages[1])).toBe('ada');

  for (const round of [1, 2]) {
    server.expireAccess();
    server.holding.add('/refresh');
    const calls = Promise.all(pages.map(whoAmI));
    // One tab is refreshing, and the other is waiting for its turn.
    const waiting = async () =>
      (await navigator.locks.query()).pending.filter(({ name }) => name.endsWith(':provider'))
        .length;
    await expect.poll(() => pages[0].evaluate(waiting)).toBe(1);
    server.release();
    expect(await calls).toEqual(['ada', 'ada']);
    expect(server.to('/refresh')).toHaveLength(round);
  }
  expect(await whoAmI(await open())).toBe('ada');

  await context.setOffline(true);
  await pages[1].evaluate(() => tab.auth.signOut());
  await expect.poll(statusOf(pages[0])).toBe('signed-out');
});

test('it works with no Web Locks, crypto.subtle or randomUUID', async () => {
  const { server, context, open } = await setUp();
  await context.addInitScript(() => {
    delete Navigator.prototype.locks;
    delete Crypto.prototype.subtle;
    delete Crypto.prototype.randomUUID;
  });
  const page = await open();
  expect(
    await page.evaluate(() => navigator.locks ?? crypto.subtle ?? crypto.randomUUID),
  ).toBeUndefined();
  await signIn(page);
  server.expireAccess();
  expect(await Promise.all([whoAmI(page), whoAmI(page)])).toEqual(['ada', 'ada']);
  expect(server.to('/refresh')).toHaveLength(1);
  await page.evaluate(() => tab.auth.signOut());
  expect(await whoAmI(page)).toBe(401);
});
