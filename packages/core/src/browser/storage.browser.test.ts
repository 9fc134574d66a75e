import { launchBrowser, serveModule } from '@mortise/test-browser';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { adapterContract } from '../storage/adapter-contract.fixture.ts';

const site = await serveModule(`${import.meta.dirname}/storage-page.fixture.ts`);
const browser = await launchBrowser();
afterAll(() => Promise.all([browser.close(), site.close()]));

async function openTabs(count) {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  const tabs = await Promise.all(Array.from({ length: count }, () => context.newPage()));
  await Promise.all(tabs.map((tab) => tab.goto(site.url)));
  return tabs;
}

describe.each(['createLocalStorageAdapter', 'createIndexedDbAdapter', 'createEncryptedAdapter'])(
  '%s',
  (create) => {
    it.each(Object.keys(adapterContract))('%s', async (title) => {
      const [page] = await openTabs(1);
      const { seen, due } = await page.evaluate(
        ([title, create]) => subject.adapterContract[title](subject[create]),
        [title, create],
      );
      expect(seen).toEqual(due);
    });

    it("reports another tab's change, and not its own", async () => {
      const tabs = await openTabs(2);
      for (const tab of tabs) {
        await tab.evaluate((create) => {
          window.heard = [];
          window.storage = new subject.AppStorage(subject[create]());
          storage.watch(subject.name, (value) => heard.push(value));
        }, create);
      }
      await tabs[0].evaluate(() => storage.write(subject.name, 'one'));
      await expect.poll(() => tabs[1].evaluate(() => heard)).toEqual(['one']);
      await tabs[1].evaluate(() => storage.remove(subject.name));
      await expect.poll(() => tabs[0].evaluate(() => heard)).toEqual([undefined]);
    });
  },
);

it.each(
  Object.entries({
    throws: () =>
      void Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('denied') }),
    'is null': () => void Object.defineProperty(window, 'localStorage', { value: null }),
    'is full': () => {
      for (let size = 2 ** 22, n = 0; size >= 1;) {
        try {
          localStorage.setItem(String(n++), 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    },
  }),
)('works from memory when localStorage %s', async (_how, breakIt) => {
  const [page] = await openTabs(1);
  await page.evaluate(breakIt);
  const seen = await page.evaluate(async () => {
    const storage = new subject.AppStorage(subject.createLocalStorageAdapter());
    const before = await storage.read(subject.name);
    const written = await storage.write(subject.name, 'kept');
    return [before, written.error.kind, await storage.read(subject.name)];
  });
  expect(seen).toEqual([undefined, 'unavailable', 'kept']);
});

it('encrypts under one key that cannot be exported, even if two tabs make it at once', async () => {
  const tabs = await openTabs(2);
  await Promise.all(
    tabs.map((tab, n) =>
      tab.evaluate((n) => subject.createEncryptedAdapter('s').set(`k${n}`, 'top secret'), n),
    ),
  );
  const seen = await tabs[0].evaluate(async () => {
    const [secure, raw] = [
      subject.createEncryptedAdapter('s'),
      subject.createIndexedDbAdapter('s'),
    ];
    const key = await subject.inObjectStore('s-key', 'readonly', (store) => store.get('key'));
    await raw.set('moved', await raw.get('k0'));
    return {
      opened: [await secure.get('k0'), await secure.get('k1')],
      atRest: atob((await raw.get('k0')).split('.')[1]),
      moved: await secure.get('moved'),
      extractable: key.extractable,
    };
  });
  expect(seen).toMatchObject({ opened: ['top secret', 'top secret'], extractable: false });
  expect(seen.atRest + seen.moved).not.toContain('top secret');
});
