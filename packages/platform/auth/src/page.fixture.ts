import { createEncryptedAdapter } from '@mortise/core/browser';
import { createTab } from './app.fixture.ts';

export { login } from './app.fixture.ts';

export async function start(options = {}) {
  const tab = createTab({ baseUrl: '/api', adapter: createEncryptedAdapter(), ...options });
  await tab.app.start();
  globalThis.tab = tab;
}
