import { createProviderContract } from '@mortise/auth/contract';
import { createHttpClient } from '@mortise/http';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, it } from 'vitest';
import { createShopAuthProvider } from './shop-auth-provider.ts';

const shop = await startShop({ env: { REFRESH_GRACE_SECONDS: '0' } });
afterAll(() => shop.stop());

const { email, password } = await shop.newAccount();
const http = createHttpClient({ baseUrl: `${shop.url}/api` });

const contract = createProviderContract({
  provider: createShopAuthProvider(http, 'body'),
  credentials: { email, password },
  wrongCredentials: { email, password: 'not-the-password' },
  rotates: true,
  newAccount() {
    const identifier = `sample-${crypto.randomUUID()}@example.com`;
    return {
      identifier,
      registration: { email: identifier, password, name: 'Sample Customer' },
      credentials: (chosen = password) => ({ email: identifier, password: chosen }),
      readCode: () => shop.lastCode(identifier),
    };
  },
  async duringOutage(work) {
    await shop.kill();
    try {
      return await work();
    } finally {
      await shop.restart();
    }
  },
});

it.each(contract)('$name', async ({ run }) => {
  await expect(run()).resolves.toBeUndefined();
});
