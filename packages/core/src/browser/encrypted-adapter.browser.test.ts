import { launchBrowser, serveModule } from '@mortise/test-browser';
import { afterAll, expect, it } from 'vitest';

const [site, browser] = await Promise.all([
  serveModule(`${import.meta.dirname}/storage-page.fixture.ts`),
  launchBrowser(),
]);
afterAll(() => Promise.all([browser.close(), site.close()]));
const page = await browser.newPage();
await page.goto(site.url);

it.each([
  ['plain text that would be a valid value', '{"version":1,"value":"planted"}'],
  ['damaged ciphertext', 'AAAAAAAAAAAAAAAA.AAAAAAAAAAAAAAAAAAAAAAAA'],
])('reads nothing from %s, and sets it aside at the next write', async (database, text) => {
  const seen = await page.evaluate(
    async ([database, text]) => {
      await subject.createIndexedDbAdapter(database).set('name', text);
      const adapter = subject.createEncryptedAdapter(database);
      const storage = new subject.AppStorage(adapter);
      const before = await storage.read(subject.name);
      await storage.write(subject.name, 'own');
      return [before, await storage.read(subject.name), await adapter.get('name/#1')];
    },
    [database, text],
  );
  expect(seen).toEqual([undefined, 'own', `undecrypted:${text}`]);
});
