import {
  createApp,
  createMemoryAdapter,
  SecureStorageAdapter,
  singleton,
  StorageAdapter,
} from '@mortise/core';
import { designSystemModule, Toasts } from '@mortise/design-system';
import { HttpConfig } from '@mortise/http';
import { I18nConfig } from '@mortise/i18n';
import { accountDataModule, Auth } from '@shop/d-account';
import { wordsModule } from '@shop/words';
import { expect, it, onTestFinished, vi } from 'vitest';
import { demoModule } from './demo-module.ts';
import en from './messages/en.ts';

vi.mock('@shop/d-stores/demo', () => Promise.reject(new Error('The file did not arrive.')));

/** Apps with the same `secrets` are visits on one device. */
async function visit(secrets, ...more) {
  const app = createApp({
    modules: [designSystemModule, wordsModule, accountDataModule, ...more],
    overrides: [
      singleton(HttpConfig, [], () => ({ baseUrl: '/api' })),
      singleton(I18nConfig, [], () => ({ languages: ['en'] })),
      singleton(StorageAdapter, [], createMemoryAdapter),
      singleton(SecureStorageAdapter, [], () => secrets),
    ],
  });
  onTestFinished(() => app.stop());
  await app.start();
  return app;
}

async function expectToldGuest(app) {
  expect(app.get(Auth).status.peek()).toBe('signed-out');
  await expect.poll(() => app.get(Toasts).queue.peek()).toMatchObject([{ message: en.demoFailed }]);
}

it('leaves the visitor a guest, and says so, if the demo’s code does not load', async () => {
  const app = await visit(createMemoryAdapter(), demoModule);
  await app.get(Auth).signIn('demo');
  await expectToldGuest(app);
});

it('still starts if the demo’s code does not load after a reload in demo mode', async () => {
  const secrets = createMemoryAdapter();
  await (await visit(secrets)).get(Auth).signIn('demo');
  await expectToldGuest(await visit(secrets, demoModule));
});
