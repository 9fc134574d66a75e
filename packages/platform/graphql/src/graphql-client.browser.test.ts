import { launchBrowser, serveModule } from '@mortise/test-browser';
import { expect, it, onTestFinished } from 'vitest';
import { startServer } from './server.fixture.ts';

it('queries, reconnects and subscribes in a browser', async () => {
  const server = await startServer();
  server.onUpgrade = (socket, proceed) => (server.upgrades > 1 ? proceed() : socket.destroy());
  const site = await serveModule(`${import.meta.dirname}/page.fixture.ts`);
  const browser = await launchBrowser();
  onTestFinished(() => Promise.all([browser.close(), site.close()]));
  const page = await browser.newPage();
  await page.goto(site.url);

  const seen = await page.evaluate((url) => subject.run(url), server.url);
  expect(seen).toEqual([{ me: 'guest' }, 'resumed', { once: 1 }]);
});
