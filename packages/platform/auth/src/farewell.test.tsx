import { AppStorage, createMemoryAdapter } from '@mortise/core';
import { expect, it, vi } from 'vitest';
import { Auth, createDemoProvider } from './index.ts';

it('finishes a sign-out that the page did not live long enough to store', async () => {
  const account = { email: 'ada@sample.example', password: 'sample-password' };
  const provider = createDemoProvider({ accounts: [account] });
  const revoke = vi.spyOn(provider, 'signOut');
  const disk = createMemoryAdapter();
  async function openPage(adapter) {
    const auth = new Auth({ provider, storage: new AppStorage(adapter), lockTimeoutMs: 10 });
    await auth.restore();
    return auth;
  }

  const closing = { ...disk };
  const first = await openPage(closing);
  await first.signIn(account);
  const token = first.accessToken.value;
  closing.set = () => new Promise(() => {});
  void first.signOut();

  expect((await openPage(disk)).status.value).toBe('signed-out');
  await expect.poll(() => revoke.mock.calls[0]?.[0].accessToken).toBe(token);
  expect(await disk.get('mortise.auth/default')).not.toContain(token);
  expect(localStorage).toHaveLength(0);
});
